import { expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';

const BODY = '0,1,1\n4,0.8,0.7\n8,0.6,0.3\n';
const curvesUnder = async (headings) => (await read(`${headings}\n${BODY}`)).curves.map(plain);

it.each([
  ['freq_cyc_mm', 'cy/mm'],
  ['frequency_cpmm', 'cy/mm'],
  ['frequencyCyclesPerMm', 'cy/mm'],
  ['FreqLpMm', 'cy/mm'],
  ['f (m^-1)', 'cy/m'],
  ['Frequency (rad/mm)', 'rad/mm'],
])('takes %s as %s', async (heading, unit) => {
  expect((await curvesUnder(`${heading},A,B`))[0].unit).toBe(unit);
});

it.each(['Field (mm) \\ Frequency (lp/mm)', 'Image height [mm]/lp/mm', 'Field (mm) vs. lp/mm'])(
  'reads the corner %s as rows and then columns',
  async (corner) => {
    expect((await curvesUnder(`${corner},10,30`))[1]).toMatchObject({
      axis: 'field',
      unit: 'mm',
      fixed: { frequency: { value: 30, unit: 'cy/mm' } },
      values: [1, 0.7, 0.3],
    });
  },
);

it.each(['lp/mm \\ Field (deg),0,14', 'Field (deg),0,14\nlp/mm,T,T', ',14 deg,14 deg\nlp/mm,T,S'])(
  'keeps the field that %j gives a column',
  async (headings) => {
    const fixed = { field: { value: 14, unit: 'deg' } };
    expect((await curvesUnder(headings))[1]).toMatchObject({ axis: 'frequency', unit: 'cy/mm', fixed });
  },
);

it('takes RAD beside TAN as sagittal', async () => {
  expect(await curvesUnder('lp/mm,RAD,TAN')).toMatchObject([
    { orientation: 'sagittal' },
    { orientation: 'tangential' },
  ]);
});

it.each([
  ['CTF', 'ctf'],
  ['DQE', 'dqe'],
  ['OTF real', 'otf-real'],
  ['Imag', 'otf-imag'],
  ['Real lens', undefined],
])('knows what %s holds', async (heading, quantity) => {
  expect((await curvesUnder(`lp/mm,MTF,${heading}`))[1].quantity).toBe(quantity);
});

it.each(['MTF (dB)', 'log10(MTF)'])('never takes %s for a fraction or per cent', async (heading) => {
  const result = await read(`lp/mm,MTF,${heading}\n0,1,0\n10,0.5,-6\n20,0.1,-20\n`);
  expect([result.curves.length, codes(result)]).toEqual([1, ['column-skipped']]);
});

it.each(['Frequency (10^3 cycles/m)', 'lp/mm x1000', 'Frequency (10³/m)'])('refuses the multiplier in %s', (heading) =>
  expectRefusal(read(`${heading},A,B\n${BODY}`), 'ambiguous-file', /multiplier/),
);

it('reads rows that a spreadsheet saved as one cell each', async () => {
  const saved = `lp/mm,""T, 0°"",S\n${BODY}`.replace(/.+/g, '"$&";');
  expect((await read(saved)).curves.map(plain)).toEqual(await curvesUnder('lp/mm,"T, 0°",S'));
});

it.each(['n/a', '', '(1)'])("refuses %j in a grid's x axis", (cell) => {
  const grid = `y\\x (mm),${cell},0,1,2\n1,0,1,1,0\n0,1,9,8,1\n-1,0,1,1,0\n`;
  return expectRefusal(read(grid), 'invalid-file', /Line 1: Expected a number in column 2/);
});

it('refuses an x axis whose negative half is in brackets', () => {
  const grid = 'y\\x (mm),(2),(1),0,1\n1,0,1,1,0\n0,1,9,8,1\n-1,0,1,1,0\n';
  return expectRefusal(read(grid), 'invalid-file', /found "\(2\)"/);
});
