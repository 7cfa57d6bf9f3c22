import { describe, expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';

const EXPECTED = [
  { unit: 'cy/mm', orientation: 'tangential', coords: [0, 500.5, 1000], values: [1, 0.801, 0.25] },
  { unit: 'cy/mm', orientation: 'sagittal', coords: [0, 500.5, 1000], values: [1, 1.02, 0.4] },
];
const BODY = '0,1,1\n500.5,0.801,1.02\n1000,0.25,0.4\n';
const SPACED = BODY.replaceAll(',', ' ');
const CLEAN = `Frequency (cy/mm),Tangential,Sagittal\n${BODY}`;

describe('a table of curves', () => {
  it.each([
    ['as it should be', CLEAN],
    ['under titles and settings', `Lens 7, serial 12\nWavelength,0.55\nf/#,4,EFL,50\n\n${CLEAN}`],
    [
      'with semicolons and decimal commas',
      'Ortsfrequenz [Lp/mm];tangential;sagittal\n0;1;1\n500,5;0,801;1,02\n1000;0,25;0,4\n',
    ],
    ['with points between thousands', 'f (1/mm);T;S\n0;1;1\n500,5;0,801;1,02\n1.000;0,25;0,4\n'],
    ['with quoted commas between thousands', 'lp/mm,T,S\n0,1,1\n500.5,0.801,1.02\n"1,000",0.25,0.4\n'],
    [
      'with spaces between thousands',
      'Fréquence (pl/mm)\tTangentielle\tSagittale\n0\t1\t1\n500,5\t0,801\t1,02\n1\u202f000\t0,25\t0,4\n',
    ],
    ['with apostrophes between thousands', "mm^-1;T;S\n0;1;1\n500.5;0.801;1.02\n1'000;0.25;0.4\n"],
    ['with quoted decimal commas', 'mm⁻¹,T,S\n0,1,1\n"500,5","0,801","1,02"\n1000,"0,25","0,4"\n'],
    ['with spaces and decimal commas', `cycles/mm tan sag\n${SPACED.replaceAll('.', ',')}`],
    ['in Chinese', `空间频率（线对/毫米）,子午,弧矢\n${BODY}`],
    ['in Russian', `Частота (лин/мм),Меридиональная,Сагиттальная\n${BODY}`],
    ['with names from a program', `freq_cyc_per_mm,mtfTan,mtf_sag\n${BODY}`],
    ['in per cent by its headings', 'Frequency (lp/mm),T (%),S [%]\n0,100,100\n500.5,80.1,102\n1000,25,40\n'],
    ['in per cent by its cells', 'Frequency (lp/mm);T;S\n0;100%;100 %\n500,5;80,1%;102 %\n1000;25%;40 %\n'],
    ['in per cent by its title', 'MTF in %\nFrequency (lp/mm),T,S\n0,100,100\n500.5,80.1,102\n1000,25,40\n'],
    ['in per cent in one column', 'Frequency (lp/mm),T,S %\n0,1,100\n500.5,0.801,102\n1000,0.25,40\n'],
    ['with a row of units', 'Frequency,T,S\nlp/mm,%,%\n0,100,100\n500.5,80.1,102\n1000,25,40\n'],
    ['with its unit in the title', `All frequencies in lp/mm\nFrequency,T,S\n${BODY}`],
    ['with the unit in each cell', 'Frequency,T,S\n0 lp/mm,1,1\n500.5 lp/mm,0.801,1.02\n1000 lp/mm,0.25,0.4\n'],
    ['with a space after each comma', CLEAN.replaceAll(',', ', ')],
    ['under the name of a lens file', `MTF of my lens\nFile: a.zmx\nTitle: triplet\n${CLEAN}`],
    ['under settings and a date', `Report\nLens: triplet\nBench: 2\nDate: 2025-03-04\nLight: 0.5461 µm\n${CLEAN}`],
    ["under a title like Zemax's", `Polychromatic MTF\n${CLEAN}`],
    ['descending', 'lp/mm,T,S\n1000,0.25,0.4\n500.5,0.801,1.02\n0,1,1\n'],
    ['with row numbers', 'No.,lp/mm,T,S\n1,0,1,1\n2,500.5,0.801,1.02\n3,1000,0.25,0.4\n'],
    ['with row numbers, descending', 'Zeile,lp/mm,T,S\n1,1000,0.25,0.4\n2,500.5,0.801,1.02\n3,0,1,1\n'],
    ['from pandas', ',lp/mm,T,S\n0,0,1,1\n1,500.5,0.801,1.02\n2,1000,0.25,0.4\n'],
    ['from R', '"lp/mm" "T" "S"\n"1" 0 1 1\n"2" 500.5 0.801 1.02\n"3" 1000 0.25 0.4\n'],
    ['from NumPy', `# frequency (cy/mm) tan sag\n${SPACED}`],
    ['pasted, with spaces in its headings', `Spatial frequency (lp/mm) Tan MTF Sag MTF\n${SPACED}`],
    ['pasted, in aligned columns', `Spatial frequency in lp/mm   Tangential ray fan   Sagittal\n${SPACED}`],
    [
      'in Markdown',
      '| lp/mm | T | S |\n|---|---:|---|\n| 0 | 1 | 1 |\n| 500.5 | 0.801 | 1.02 |\n| 1000 | 0.25 | 0.4 |\n',
    ],
    ['with a column of notes', 'Lens,lp/mm,T,S,Note\nA,0,1,1,\nA,500.5,0.801,1.02,"odd, redo"\nA,1000,0.25,0.4,ok\n'],
    ['with its frequency last', 'T,S,lp/mm\n1,1,0\n0.801,1.02,500.5\n0.25,0.4,1000\n'],
    ['with two frequency units', 'cy/px,cy/mm,T,S\n0,0,1,1\n0.25,500.5,0.801,1.02\n0.5,1000,0.25,0.4\n'],
    ['with a frequency for each curve', 'lp/mm,T,lp/mm,S\n0,1,1000,0.4\n500.5,0.801,500.5,1.02\n1000,0.25,0,1\n'],
    ['along its rows', 'Frequency (lp/mm),0,500.5,1000\nTangential,1,0.801,0.25\nSagittal,1,1.02,0.4\n'],
    [
      'in long form',
      'plane,lp/mm,MTF\ntan,0,1\nsag,0,1\ntan,500.5,0.801\nsag,500.5,1.02\ntan,1000,0.25\nsag,1000,0.4\n',
    ],
    [
      'as two tables',
      'Tangential\nlp/mm,MTF\n0,1\n500.5,0.801\n1000,0.25\n\nSagittal\nlp/mm,MTF\n0,1\n500.5,1.02\n1000,0.4\n',
    ],
    ['with its headings repeated', 'lp/mm,T,S\n0,1,1\n500.5,0.801,1.02\nlp/mm,T,S\n1000,0.25,0.4\n'],
    [
      'with notes between and below',
      'lp/mm,T,S\n0,1,1\n# lamp changed\n500.5,0.801,1.02\n1000,0.25,0.4\nEnd of report\n',
    ],
    [
      'with empty rows and columns around it',
      ',,,,\n,lp/mm,T,S,\n,0,1,1,\n,,,,\n,500.5,0.801,1.02,\n,1000,0.25,0.4,\n',
    ],
  ])('reads the same %s', async (_, text) => {
    const { format, curves, warnings } = await read(text);
    expect(curves.map(plain)).toMatchObject(EXPECTED);
    expect([format, warnings]).toEqual(['csv-curves', []]);
  });

  it.each([
    ['without headings', BODY],
    ['without headings, but numbered', '1,0,1,1\n2,500.5,0.801,1.02\n3,1000,0.25,0.4\n'],
    ['in a language that is not known', `Tíðni,Fyrri,Seinni\n${BODY}`],
  ])('%s asks for its unit, and then goes by its structure', async (_, text) => {
    await expectRefusal(read(text), 'missing-option', /unit/);
    const { curves } = await read(text, { unit: 'cy/mm' });
    expect(curves.map(plain)).toMatchObject(EXPECTED.map(({ orientation, ...rest }) => rest));
  });

  it.each([
    ['Cycles/Pixel', 'cy/px'],
    ['f (c/p)', 'cy/px'],
    ['LW/PH', 'lw/ph'],
    ['LP/PH', 'cy/ph'],
    ['cycles per mrad', 'cy/mrad'],
    ['Frequency (cycles/degree)', 'cy/deg'],
    ['Frequency (1/µm)', 'cy/um'],
    ['Frequency (cycles/m)', 'cy/m'],
  ])('takes %s as %s', async (heading, unit) => {
    expect((await read(`${heading},MTF\n0,1\n0.5,0.3\n`)).curves[0].unit).toBe(unit);
  });

  it('runs along field or focus, and holds what its headings say', async () => {
    const [field] = (await read('Image height (mm),T 10 lp/mm,S 10 lp/mm\n0,0.9,0.9\n5,0.7,0.8\n')).curves;
    expect(field).toMatchObject({
      axis: 'field',
      unit: 'mm',
      orientation: 'tangential',
      fixed: { frequency: { value: 10, unit: 'cy/mm' } },
    });
    const [focus] = (await read('Defocus (µm),Frequency (lp/mm),MTF\n-10,50,0.4\n0,50,0.6\n10,50,0.3\n')).curves;
    expect(focus).toMatchObject({ axis: 'focus', unit: 'um', fixed: { frequency: { value: 50, unit: 'cy/mm' } } });
  });

  it('keeps curves that are named after a field or a focus', async () => {
    const { curves } = await read('lp/mm,70% field,Full field,In focus,14°\n0,1,1,1,1\n10,0.9,0.8,0.7,0.6\n');
    expect(curves.map(({ values }) => values[1])).toEqual([0.9, 0.8, 0.7, 0.6]);
    expect(curves[3].fixed).toEqual({ field: { value: 14, unit: 'deg' } });
  });

  it('joins a row of groups to headings that repeat', async () => {
    const { curves } = await read(',0 deg,,10 deg,\nlp/mm,T,S,T,S\n0,1,1,1,1\n10,0.9,0.8,0.7,0.6\n');
    expect(curves.map(({ label }) => label)).toEqual(['0 deg T', '0 deg S', '10 deg T', '10 deg S']);
  });

  it('splits a long table by its column of fields', async () => {
    const { curves } = await read('Field (deg),lp/mm,MTF\n0,0,1\n0,10,0.9\n5,0,1\n5,10,0.7\n');
    expect(curves.map(({ fixed, values }) => [fixed.field.value, values[1]])).toEqual([
      [0, 0.9],
      [5, 0.7],
    ]);
  });

  it.each([
    ['unmarked per cent', 'lp/mm,MTF\n0,100\n10,80\n', 'percent-assumed'],
    ['a missing value', 'lp/mm,MTF\n0,1\n5,#DIV/0!\n10,0.8\n', 'missing-values'],
    ['a column that is no MTF', 'lp/mm,MTF,Temperature\n0,1,21.5\n10,0.8,21.7\n', 'column-skipped'],
    ['a column of uncertainty', 'lp/mm,MTF,Std dev\n0,1,0\n10,0.8,0.01\n', 'column-skipped'],
    ['a column of MTF50', 'lp/mm,MTF,MTF50 (cy/px)\n0,1,0.3\n10,0.8,0.3\n', 'column-skipped'],
    ['a row of results', 'lp/mm,MTF\n0,1\n10,0.8\nMean,0.9\n', 'rows-skipped'],
  ])('warns of %s', async (_, text, code) => {
    const result = await read(text);
    expect(result.curves.map(plain)).toMatchObject([{ coords: [0, 10], values: [1, 0.8] }]);
    expect(codes(result)).toEqual([code]);
  });

  it('lets one curve be shorter than another', async () => {
    const { curves, warnings } = await read('lp/mm,A,B\n0,1,1\n10,0.9,0.8\n20,0.7,\n');
    expect([curves.map(({ coords }) => coords.length), warnings]).toEqual([[3, 2], []]);
  });

  it.each([
    ['lp/mm;MTF %\n0;100\n1,500;20\n', 'ambiguous-file', /Line 3: "1,500".*decimal/],
    ['lp/mm,MTF\n0,1\n10,0,85\n20,0,6\n', 'ambiguous-file', /commas/],
    ['lp/mm,MTF (%)\n0,1\n10,0.8\n', 'ambiguous-file', /percent/],
    ['lp/mm,MTF\n0,1\n500,0.5\n1,000,0.2\n', 'invalid-file', /Line 4/],
    ['lp/mm,MTF\n0,1\n10,about 0.8\n20,0.5\n', 'invalid-file', /Line 3: .*"about 0.8"/],
    ['lp/mm,MTF\nca. 0,1\n10,0.8\n20,0.5\n', 'invalid-file', /Line 2: .*"ca. 0"/],
    ['lp/mm,MTF\n0,1\n,0.8\n20,0.5\n', 'invalid-file', /Line 3: .*nothing/],
    ['lp/mm,MTF\n0,1\n10,0.8\n10,0.5\n', 'invalid-file', /Line 4: .*10/],
    ['lp/mm,T,S\n0,1,1\n10,0.8,0.7\n20,0.5', 'truncated-file', /Line 4/],
    ['lp/mm,T,S\n0,1,1\n10,0.8,0.7\n20,0.5,', 'truncated-file', /Line 4/],
    ['lp/mm,MTF\n0,1.000\n1,0.900\n2,0.800\n3,0.700\n4,0.600\n5,0.5', 'truncated-file', /Line 7/],
    ['lp/mm,MTF\n0,1\n10,0.8\n20,8\n30,0.5\n', 'ambiguous-file', /reaches 8/],
    ['lp/mm,MTF\n', 'unknown-format', /Line 1/],
  ])('refuses %j', async (text, code, message) => {
    await expectRefusal(read(text), code, message);
  });

  it('does as its options say where it is ambiguous', async () => {
    const text = 'lp/mm;MTF\n0;1\n1,500;2\n';
    expect(plain((await read(text, { decimal: ',' })).curves[0])).toMatchObject({ coords: [0, 1.5], values: [1, 2] });
    expect(plain((await read(text, { decimal: '.', percent: true })).curves[0])).toMatchObject({
      coords: [0, 1500],
      values: [0.01, 0.02],
    });
  });

  it('warns of a label in a code page that it had to guess', async () => {
    const bytes = Buffer.concat([
      Buffer.from('lp/mm,'),
      Buffer.from([0xd6, 0xe5, 0xed, 0xf2, 0xf0]),
      Buffer.from('\n0,1\n10,0.8\n'),
    ]);
    expect(codes(await read(bytes))).toEqual(['encoding-assumed']);
    expect((await read(bytes, { encoding: 'cp1251' })).curves[0].label).toBe('Центр');
  });
});
