import { describe, expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';

const UNIT = { unit: 'cy/mm' };

describe("WebPlotDigitizer's pairs of columns", () => {
  const PAIRS = 'Sagittal,,Tangential,\nX,Y,X,Y\n0.2,0.99,0.1,0.98\n20.3,0.75,24.9,0.55\n10.4,0.9,,\n';
  const CURVES = [
    { label: 'Sagittal', orientation: 'sagittal', coords: [0.2, 10.4, 20.3], values: [0.99, 0.9, 0.75] },
    { label: 'Tangential', orientation: 'tangential', coords: [0.1, 24.9], values: [0.98, 0.55] },
  ];

  it.each([
    ['as saved', PAIRS],
    ['without a last line end', PAIRS.trim()],
    ['without the commas of an ended pair', PAIRS.replace(',,\n', '\n')],
    ['with semicolons', PAIRS.replaceAll(',', ';').replaceAll('.', ',')],
    ['with tabs', PAIRS.replaceAll(',', '\t')],
  ])('each give a curve, %s', async (_, text) => {
    const result = await read(text, UNIT);
    expect([result.curves.map(plain), result.warnings]).toMatchObject([CURVES, []]);
  });

  it('may end in any order, be one, or have no names', async () => {
    const lengths = async (text) => (await read(text, UNIT)).curves.map(({ label, coords }) => [label, coords.length]);
    expect(await lengths('A,,B,\nX,Y,X,Y\n0,1,0,1\n9,0.5,8,0.6\n,,20,0.3\n,,30,0.1\n')).toEqual([
      ['A', 2],
      ['B', 4],
    ]);
    expect(await lengths('Dataset 1,\nX,Y\n0,1\n9,0.5\n')).toEqual([['Dataset 1', 2]]);
    expect(await lengths('X,Y,X,Y\n0,1,0,1\n9,0.5,8,0.6\n')).toEqual([
      ['Curve 1', 2],
      ['Curve 2', 2],
    ]);
  });

  it('ask for their unit, and are not taken as frequencies when each names its own', async () => {
    await expect(read(PAIRS)).rejects.toMatchObject({ code: 'missing-option', option: 'unit' });
    const sheet = 'S 10 lp/mm,,M 10 lp/mm,\nX,Y,X,Y\n0,0.9,0.1,0.9\n20,0.8,21,0.6\n';
    await expectRefusal(read(sheet, UNIT), 'ambiguous-file', /Field \(mm\)/);
    expect((await read(sheet.replaceAll('X', 'Field (mm)'))).curves.map(plain)).toMatchObject([
      { axis: 'field', orientation: 'sagittal', coords: [0, 20], fixed: { frequency: { value: 10 } } },
      { axis: 'field', orientation: 'tangential', coords: [0.1, 21], values: [0.9, 0.6] },
    ]);
  });
});

describe('two columns whose first heading is unknown', () => {
  it.each([
    'nu,MTF',
    'X,Y',
    'Lines (mm),Response',
    'Radial,MTF',
    'Resolution,Contrast',
    'k,H',
    'Resolução,Resposta',
    'LP,T',
    'Angular res.,MTF',
    'foo,bar',
  ])('are a curve under %j, once the unit is given', async (heading) => {
    const text = `${heading}\n0,1\n10,0.8\n20,0.5\n`;
    await expect(read(text)).rejects.toMatchObject({ name: 'MtfError' });
    expect((await read(text, UNIT)).curves.map(plain)).toMatchObject([
      { axis: 'frequency', ...UNIT, coords: [0, 10, 20], values: [1, 0.8, 0.5] },
    ]);
  });

  it('may have the MTF first', async () => {
    expect([...(await read('MTF,nu\n1,0\n0.8,10\n', UNIT)).curves[0].coords]).toEqual([0, 10]);
  });

  it('are still refused when they name something else', async () => {
    await expectRefusal(read('Wavelength (nm),Weight\n486,1\n587,0.5\n', UNIT), 'ambiguous-file');
    await expectRefusal(read('Field (mm),Distortion (%)\n0,0\n10,1.5\n', UNIT), 'invalid-file', /not an MTF/);
  });
});

describe('a table of something else beside the MTF', () => {
  const MTF = 'Frequency (lp/mm),Tangential,Sagittal\n0,1,1\n10,0.8,0.9\n20,0.5,0.7\n';
  const OTHERS = [
    'Field (mm),Distortion (%)\n0,0\n10,0.5\n20,0.9\n',
    'Field (deg),RI\n0,1\n10,0.9\n',
    'Field curvature\nField (mm),Tangential,Sagittal\n0,0,0\n10,0.1,0.2\n',
    'Wavelength (nm),Weight\n486,1\n587,1\n656,0.5\n',
    'Surface,Radius,Glass,Thickness,Diameter\n1,50,N-BK7,4,20\n2,-50,air,95,20\n',
    'Parameter,Value\nEFL,50\nF-number,2.8\n',
    'Relative illumination\n0,1\n5,0.9\n15,0.7\n',
    'Noll,Coefficient (waves)\n4,0.1\n5,0\n',
  ];

  it.each(OTHERS)('is left out with a warning: %j', async (other) => {
    const { curves } = await read(MTF);
    for (const options of [{}, UNIT]) {
      const result = await read(`${MTF}\n${other}`, options);
      expect(result.curves.map(plain)).toMatchObject(curves.map(plain));
      expect(result.warnings).toMatchObject([{ code: 'rows-skipped', message: expect.stringMatching(/lines 6 to/) }]);
    }
  });

  it('is not seen in curves that are named after an aberration', async () => {
    const { curves } = await read(`${MTF}\nlp/mm,Astigmatism,Vignetted\n0,1,1\n10,0.5,0.7\n`);
    expect(curves).toHaveLength(4);
  });

  it('is left out above the MTF and between two of them', async () => {
    const result = await read(
      `${OTHERS[0]}\n${MTF}\n${OTHERS[3]}\nField (mm),Tangential,Sagittal\n0,0.9,0.9\n10,0.6,0.7\n`,
    );
    expect(result.curves.map(({ axis }) => axis)).toEqual(['frequency', 'frequency', 'field', 'field']);
    expect(codes(result)).toContain('rows-skipped');
  });

  it('is left out below two columns that only the unit makes an MTF', async () => {
    for (const other of [OTHERS[0], OTHERS[3]]) {
      expect((await read(`nu,H\n0,1\n10,0.8\n\n${other}`, UNIT)).curves).toHaveLength(1);
    }
  });
});

it.each(['8,750E-01', '8,750e-1', '+8,750E-001', '8,750D-01', '875,000E-03'])(
  'reads %s with a decimal comma',
  async (cell) => {
    for (const separator of [';', '\t', ' ']) {
      const text = `lp/mm;MTF\n0,000E+00;1,000E+00\n1,250E+01;${cell}\n`.replaceAll(';', separator);
      expect(plain((await read(text)).curves[0])).toMatchObject({ coords: [0, 12.5], values: [1, 0.875] });
    }
  },
);
