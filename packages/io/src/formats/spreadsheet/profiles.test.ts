import { valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';

// A logistic edge of scale 1 µm has the line spread sech²(x / 2) / 4, and the MTF u / sinh u with u = 2π² f.
const edge = (x) => 1 / (1 + Math.exp(-x));
const line = (x) => Math.cosh(x / 2) ** -2;
const truth = (f) => (2e-3 * Math.PI ** 2 * f) / Math.sinh(2e-3 * Math.PI ** 2 * f);

const EVEN = Array.from({ length: 61 }, (_, k) => (k - 30) / 2);
const UNEVEN = EVEN.map((x, k) => x + 0.15 * Math.sin(k * k));
const table = (heading, row, coords = EVEN, separator = ',') =>
  `${heading}\n${coords
    .map((x, k) =>
      row(x, k)
        .map((value) => +value.toFixed(7))
        .join(separator),
    )
    .join('\n')}\n`;
const transposed = (text) => {
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  return rows[0].map((_, column) => `${rows.map((row) => row[column]).join()}\n`).join('');
};

function expectMtf({ curves }, quantities) {
  expect(curves.map(({ quantity }) => quantity)).toEqual([...quantities, ...quantities.map(() => undefined)]);
  for (const mtf of curves.slice(quantities.length)) {
    expect([mtf.axis, mtf.unit]).toEqual(['frequency', 'cy/mm']);
    for (const frequency of [50, 100, 200]) expect(valueAt(mtf, frequency)).toBeCloseTo(truth(frequency), 2);
  }
}

describe.each([
  ['lsf', line, 'psf'],
  ['esf', edge, 'edge'],
])('a table of an %s is followed by its MTF', (quantity, shape, as) => {
  const NAME = quantity.toUpperCase();
  const plain = (x) => [x, shape(x)];
  const counts = (x) => [x, 300 + 2000 * shape(x)];

  it.each([
    ['named', table(`Position (um),${NAME}`, plain)],
    ['as intensity over a dark level, on uneven steps', table('Position (µm),Intensity', counts, UNEVEN)],
    ["in ImageJ's headings", table('Distance_(microns),Gray_Value', (x) => [x + 15, 200 - 150 * shape(x)])],
    ['in mm, under x', table('x [mm]\tSignal', (x) => [x / 1000, shape(x)], EVEN, '\t')],
    ['in nm, descending', table(`x (nm),${NAME}`, (x) => [1000 * x, shape(x)], UNEVEN.toReversed())],
    ['in counts per pixel', table('Position (um),Counts per pixel', counts)],
    ['in German', table('Ort (µm);Intensität', counts, EVEN, ';').replaceAll('.', ',')],
    ['under a title', table(`${NAME} of lens 7\nx (um),Value`, counts)],
    ['with row numbers', table(',Position (um),Counts', (x, k) => [k, ...counts(x)])],
    ['with pixels beside µm', table('Pixel,x (um),Counts', (x, k) => [k + 400, ...counts(x)])],
    ['in per cent', table(`Position (um),${NAME} (%)`, (x) => [x, 100 * shape(x)])],
    ['with repeated positions', table('Position (um),Counts', counts, [...EVEN, ...EVEN.slice(20, 40)])],
    ['along a row', transposed(table('Position (um),Intensity', counts))],
    ['along a row, under x', transposed(table(`x (um),${NAME}`, counts))],
  ])('%s', async (_, text) => {
    const result = await read(text);
    expectMtf(result, [quantity]);
    expect(result.warnings).toEqual([]);
  });

  it('in cy/px, or with a pitch in cy/mm', async () => {
    const text = table('Distance_(pixels),Gray_Value', (x, k) => [k, 20 + 100 * shape(x)]);
    expect((await read(text)).curves[1].unit).toBe('cy/px');
    expectMtf(await read(text, { pitch: 0.5 }), [quantity]);
  });

  it('in each orientation, side by side', async () => {
    const text = table(`x (um),${NAME} tangential,y (um),${NAME} sagittal`, (x) => [...plain(x), ...plain(0.9 * x)]);
    const result = await read(text);
    expectMtf(result, [quantity, quantity]);
    expect(result.curves.slice(2).map(({ orientation }) => orientation)).toEqual(['tangential', 'sagittal']);
  });

  it.each([
    ['no headings', table('', counts)],
    ['two bare rows', transposed(table('', counts))],
    ['X and Y', table('X,Y', counts)],
  ])('with %s, once the unit of its positions is given, and says that it went by the shape', async (_, text) => {
    await expect(read(text)).rejects.toMatchObject({ code: 'missing-option', option: 'pitch' });
    const result = await read(text, { pitch: 1 });
    expectMtf(result, [quantity]);
    expect([codes(result), result.assumed[0]]).toMatchObject([['kind-assumed'], { option: 'as', value: as }]);
    expect(codes(await read(text, { pitch: 1, as }))).toEqual([]);
  });

  it('for each of several bare columns', async () => {
    expectMtf(
      await read(
        table('', (x) => [...counts(x), shape(x - 1)]),
        { pitch: 1 },
      ),
      [quantity, quantity],
    );
  });

  it('unless the file has an MTF of its own', async () => {
    const beside = table(`Frequency (cy/mm),MTF,Position (um),${NAME}`, (x, k) => [k, 1 - k / 99, ...plain(x)]);
    const below = `Frequency (cy/mm),MTF\n0,1\n9,0.5\n\n${table('Position (um),Intensity', counts)}`;
    for (const text of [beside, below]) {
      expect((await read(text)).curves.map((curve) => [curve.axis, curve.quantity])).toEqual([
        ['frequency', undefined],
        ['position', quantity],
      ]);
    }
  });
});

describe('no MTF is made', () => {
  it('from a column that is called one, or that is asked for as curves', async () => {
    const focus = (x) => [x, 0.8 * line(x)];
    for (const [heading, options] of [['Position (um),MTF'], ['Position (um),Lens A', { as: 'curves' }]]) {
      expect((await read(table(heading, focus), options)).curves).toMatchObject([{ axis: 'position' }]);
    }
  });

  it('from bare numbers that fall from 1 as an MTF does', async () => {
    const text = table('', (x) => [x + 15, 1 - edge(x)]);
    await expect(read(text)).rejects.toMatchObject({ option: 'unit', message: expect.stringMatching(/Position/) });
    expectMtf(await read(text, { as: 'edge', pitch: 1 }), ['esf']);
  });

  it.each([
    ['half a line', (x) => [x + 15, Math.exp(-((x + 15) ** 2) / 100)]],
    ['bars', (x) => [x, 1 + Math.sin(x)]],
  ])('from the intensity of %s, which does not pass for an MTF either', async (_, row) => {
    const result = await read(table('Distance (um),Intensity', row));
    expect([result.curves.map(({ quantity }) => quantity), codes(result)]).toEqual([['intensity'], ['spread-skipped']]);
  });

  it('from a spectrum', async () => {
    await expectRefusal(read(table('Wavelength (nm),Intensity', (x) => [550 + x, line(x)])), 'ambiguous-file');
  });
});

it('takes the dark level of a line spread from its tails and says so, or from background', async () => {
  const text = table('Position (um),LSF', (x) => [x, 0.5 + line(x)]);
  expect((await read(text)).assumed).toMatchObject([{ option: 'background' }]);
  const result = await read(text, { background: 0.5 });
  expectMtf(result, ['lsf']);
  expect([result.assumed, result.ignored]).toEqual([[], []]);
});

describe('a through-focus table against position', () => {
  const focus = (x) => [x / 100, 0.8 * line(x), 0.7 * line(x - 1)];

  it.each([
    'MTF 1,MTF 2',
    'T,S',
    'Tan,Sag',
    'Tangential,Sagittal',
    'Modulation,Limit',
    '20 lp/mm,40 lp/mm',
    'T 30 cy/mm,S 30 cy/mm',
  ])('is MTF under %s', async (headings) => {
    await expectRefusal(read(table(`Position,${headings}`, focus)), 'ambiguous-file', /has no unit/);
    const { curves, warnings } = await read(table(`Position (mm),${headings}`, focus));
    expect(curves.map(({ quantity, values }) => [quantity, Math.max(...values)])).toEqual([
      [undefined, 0.8],
      [undefined, 0.7],
    ]);
    expect(codes({ warnings })).not.toContain('kind-assumed');
  });
});

it('takes T and S as line spreads where they are counts, or are asked for as such', async () => {
  const spreads = (peak) => table('Position (um),T,S', (x) => [x, peak * line(x), peak * line(x)]);
  expectMtf(await read(spreads(2000)), ['lsf', 'lsf']);
  expectMtf(await read(spreads(1), { as: 'psf' }), ['lsf', 'lsf']);
});

it.each([
  ['psf', line, 'lsf'],
  ['edge', edge, 'esf'],
])('one column of numbers is a profile along pixels only with as: %s', async (as, shape, quantity) => {
  const text = table('Value', (x) => [shape(x)]);
  await expect(read(text, { pitch: 0.5 })).rejects.toMatchObject({ code: 'ambiguous-file', option: 'as' });
  const withBlank = text.split('\n').with(33, '').join('\n');
  for (const saved of [text, text.replaceAll('\n', '\n\n'), withBlank])
    expectMtf(await read(saved, { as, pitch: 0.5 }), [quantity]);
});

it('asks for the pitch of bare positions only with the doubt that they are a focus', async () => {
  await expectRefusal(read(table('', (x) => [x, 0.8 * line(x)])), 'missing-option', /pitch.*through focus/);
});
