import { describe, expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { localised, mtfListing } from './listing.fixture.js';

describe('a Zemax MTF listing', () => {
  it('gives every field in both orientations', async () => {
    const { curves } = await read(mtfListing());
    expect(curves.map(({ label }) => label)).toEqual([
      'Diffraction limit, tangential',
      'Diffraction limit, sagittal',
      'Field 3, 4 mm, tangential',
      'Field 3, 4 mm, sagittal',
    ]);
    expect(plain(curves[3])).toMatchObject({
      axis: 'frequency',
      unit: 'cy/mm',
      orientation: 'sagittal',
      fixed: { field: { value: 5, unit: 'mm' } },
      coords: [0, 10, 20],
      values: [1, 0.7, 0.2],
    });
  });

  it('keeps negative values, the field and the frequency through focus', async () => {
    expect(plain((await read(mtfListing('focus'))).curves[2])).toMatchObject({
      axis: 'focus',
      unit: 'mm',
      fixed: { field: { value: -14, unit: 'deg' }, frequency: { value: 30, unit: 'cy/mm' } },
      coords: [-0.1, 0, 0.1],
      values: [1, 0.6, -0.1],
    });
  });

  it('scales the relative field by the largest one', async () => {
    expect(plain((await read(mtfListing('field'))).curves[2])).toMatchObject({
      axis: 'field',
      unit: 'deg',
      fixed: { frequency: { value: 40, unit: 'cy/mm' } },
      coords: [0, 7, 14],
    });
  });

  it.each(['frequency', 'focus', 'field'])('along %s reads the same in another language', async (kind) => {
    const english = await read(mtfListing(kind));
    const header = { ...english.header, title: localised(english.header.title) };
    expect(await read(localised(mtfListing(kind)))).toEqual({ ...english, header });
  });

  it.each(['Huygens MTF', 'Polychromatic Geometric MTF'])('reads the same under the title %s', async (title) => {
    expect(await read(mtfListing('frequency', { title }))).toEqual(await read(mtfListing()));
  });

  it('reads the same with its rows numbered, or descending', async () => {
    let number = 0;
    const numbered = mtfListing().replace(/^ +\d+\.\d{6}\t/gm, (start) => `${(number++ % 3) + 1}\t${start}`);
    const descending = mtfListing().replace(/^( .*\n)( .*\n)( .*\n)/gm, '$3$2$1');
    expect(await read(numbered)).toEqual(await read(mtfListing()));
    expect(await read(descending)).toEqual(await read(mtfListing()));
  });

  it('keeps an afocal unit, and does not pass a phase off as an MTF', async () => {
    const settings = 'Spatial Frequency units are cycles per milliradian.';
    const [curve] = (await read(mtfListing('frequency', { settings, title: 'Polychromatic Phase of the OTF' }))).curves;
    expect(curve).toMatchObject({ unit: 'cy/mrad', quantity: 'ptf' });
  });

  it('of one field is whole only with the blank line after it, or a round number of rows and a warning', async () => {
    const lone = mtfListing('frequency', { headings: ['Field: 0.00 (deg)'] });
    expect((await read(lone)).curves).toHaveLength(2);
    await expectRefusal(read(lone.slice(0, -1)), 'truncated-file');
    const more = Array.from({ length: 8 }, (_, i) => `${30 + 10 * i}.000000\t0.500000\t0.500000\n`).join('');
    expect(codes(await read(lone.slice(0, -1) + more))).toEqual(['possibly-truncated']);
  });

  it('of another analysis is refused by name', async () => {
    await expectRefusal(
      read(mtfListing('field', { title: 'Relative Illumination Data', headings: ['Wavelength: 0.55 µm'] })),
      'unsupported-file',
      /relative illumination/,
    );
  });
});

it('does not scale a field that is not relative', async () => {
  const { curves } = await read(mtfListing('field', { caption: 'Field', coords: [0, 7, 14] }));
  expect([...curves[0].coords]).toEqual([0, 7, 14]);
});

it('warns of a phase under a title in another language', async () => {
  const { warnings } = await read(localised(mtfListing()).replaceAll('1.000000', '0.000000'));
  expect(warnings).toMatchObject([{ code: 'not-modulus' }]);
});

it('refuses a second listing, whose axis may be another', () =>
  expectRefusal(read(mtfListing() + mtfListing('focus')), 'invalid-file', /another starts here/));

it.each(['frequency', 'focus', 'field'])('a listing along %s reads the same without its title lines', async (kind) => {
  const whole = mtfListing(kind);
  const { format, curves } = await read(whole);
  for (const mark of ['File :', 'Data for 0']) {
    expect(await read(whole.slice(whole.indexOf(mark)))).toMatchObject({ format, curves });
  }
});
