import { valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { fitsFile, npyFile } from '../decode/images/files.fixture.js';
import { codeVFile, zygoFile } from '../formats/interferometer/maps.fixture.js';
import { wavefrontListing } from '../formats/zemax/listing.fixture.js';
import { codes } from '../read/outcome.fixture.js';
import { readGrid } from '../read/read-grid.js';
import { read } from '../read/read.js';

const RADIUS = 32;
const AXIS = Array.from({ length: 2 * RADIUS + 1 }, (_, i) => i / RADIUS - 1);
const LENS = { as: 'wavefront', opdUnit: 'waves', wavelength: 0.5, fNumber: 4 };

const disc = (x, y) => Math.hypot(x, y) <= 1;
const annulus = (x, y) => disc(x, y) && Math.hypot(x, y) >= 0.4;
const defocus = (x, y) => 0.2 * (2 * (x * x + y * y) - 1.1);
const astigmatism = (x, y) => 0.3 * x * y;
const rows = (waves, isOpen, outside) => AXIS.map((y) => AXIS.map((x) => (isOpen(x, -y) ? waves(x, -y) : outside)));
const array = (...map) => npyFile({ width: AXIS.length, height: AXIS.length, values: rows(...map).flat() });

/** The MTF along x at a quarter of the cutoff, 125 cy/mm, as the sum over two pupils that are sheared by a quarter. */
function shearedSum(waves, isOpen) {
  let [re, im, area] = [0, 0, 0];
  for (const [x, y] of AXIS.flatMap((x) => AXIS.map((y) => [x, y]))) {
    if (!isOpen(x, y)) continue;
    area++;
    if (x + 0.5 > 1 || !isOpen(x + 0.5, y)) continue;
    const phase = 2 * Math.PI * (waves(x + 0.5, y) - waves(x, y));
    [re, im] = [re + Math.cos(phase), im + Math.sin(phase)];
  }
  return Math.hypot(re, im) / area;
}
const expectMtf = ({ curves }, waves, isOpen, tolerance = 0.003) =>
  expect(Math.abs(valueAt(curves[0], 125) - shearedSum(waves, isOpen))).toBeLessThan(tolerance);

describe('exact zeros in a map', () => {
  it.each([
    ['around a disc', defocus, disc],
    ['around and within an annulus', defocus, annulus],
    ['but not those along which it changes sign', astigmatism, disc],
    ['under wide vanes', astigmatism, (x, y) => annulus(x, y) && Math.abs(x) > 0.04 && Math.abs(y) > 0.04],
    ['under vanes of one sample', (x, y) => 0.5 + defocus(x, y), (x, y) => annulus(x, y) && x !== 0 && y !== 0],
    ['between two apertures', defocus, (x, y) => Math.hypot(Math.abs(x) - 0.55, y) <= 0.46],
  ])('lie outside the pupil, %s', async (_, waves, isOpen) => {
    const result = await read(array(waves, isOpen, 0), LENS);
    expectMtf(result, waves, isOpen, 0.005);
    expect(codes(result)).toContain('zeros-outside');
    expect(result.assumed).toMatchObject([{ option: 'zeros', value: 'outside' }]);
  });

  it('are as zeros says, with no warning', async () => {
    const [outside, open] = await Promise.all(
      ['outside', 'open'].map((zeros) => read(array(defocus, disc, 0), { ...LENS, zeros })),
    );
    expectMtf(outside, defocus, disc);
    expectMtf(
      open,
      (x, y) => (disc(x, y) ? defocus(x, y) : 0),
      () => true,
    );
    expect([...codes(outside), ...codes(open)].filter((code) => code.startsWith('zeros'))).toEqual([]);
  });

  it('stay open where the map has nothing else, or only passes through them', async () => {
    for (const waves of [() => 0, astigmatism]) {
      const result = await read(
        array(waves, () => true),
        LENS,
      );
      expectMtf(result, waves, () => true);
      expect(result.assumed).toEqual([]);
    }
  });

  it('stay open, with a warning, where the map is rounded too coarsely to tell', async () => {
    const waves = (x, y) => Math.round(3 * (x * x + y * y) ** 2) / 100;
    const result = await read(array(waves, disc, 0), LENS);
    expectMtf(result, waves, disc);
    expect(codes(result)).toContain('zeros-open');
    expect(codes(await read(array(waves, disc, 0), { ...LENS, zeros: 'outside' }))).toContain('zeros-open');
    expect(codes(await read(array(waves, disc, 0), { ...LENS, obscuration: 0 }))).not.toContain('zeros-open');
  });

  it.each([
    ['astigmatism', astigmatism],
    ['coma', (x, y) => 0.1 * x * (3 * (x * x + y * y) - 2)],
    ['a little defocus', (x, y) => defocus(x, y) / 6],
  ])('are an obscuration in a map of %s to two decimals, whose own zeros stay open', async (_, exact) => {
    const waves = (x, y) => Math.round(100 * exact(x, y)) / 100;
    expectMtf(await read(array(waves, annulus, 0), LENS), waves, annulus, 0.01);
  });

  it('stay open along the lines of a Zemax map', async () => {
    const result = await read(wavefrontListing(astigmatism, { size: 66 }), { fNumber: 4 });
    expectMtf(result, astigmatism, disc);
    expect(codes(result).filter((code) => code.startsWith('zeros'))).toEqual([]);
  });

  it('are kept by readGrid, unless it is told that they are a wavefront', async () => {
    const bytes = array(defocus, disc, 0);
    expect((await readGrid(bytes)).data[0]).toBe(0);
    const grid = await readGrid(bytes, { as: 'wavefront' });
    expect([grid.data[0], codes(grid), grid.assumed[0].option]).toEqual([NaN, ['zeros-outside'], 'zeros']);
  });
});

it.each([
  ['meter', 0.5e-6],
  ['nm', 500],
  ['micron', 0.5],
  ['waves', 1],
])('a FITS image in the unit %s is a wavefront', async (unit, perWave) => {
  const values = rows((x, y) => perWave * defocus(x, y), annulus, 0).flat();
  const bytes = fitsFile({
    width: AXIS.length,
    height: AXIS.length,
    values,
    type: 'Float64',
    cards: { BUNIT: `'${unit}'` },
  });
  expectMtf(await read(bytes, { wavelength: 0.5, fNumber: 4 }), defocus, annulus);
  const grid = await readGrid(bytes, { as: 'wavefront' });
  expect(grid.data[RADIUS] / { nm: 500, um: 0.5, waves: 1 }[grid.unit]).toBeCloseTo(defocus(0, 1), 9);
});

describe('a wavefront in a spreadsheet', () => {
  const text = (cells) => cells.map((row) => `${row.join()}\n`).join('');
  const inNm = (x, y) => 500 * defocus(x, y);
  const points = AXIS.flatMap((y) => AXIS.flatMap((x) => (annulus(x, y) ? [[5 * x, 5 * y, inNm(x, y)]] : [])));
  const withAxes = rows(inNm, annulus, '').map((row, i) => [-5 * AXIS[i], ...row]);

  it.each([
    ['with blanks outside', text(rows(defocus, annulus, '')), 'waves'],
    ['with NaN outside', text(rows(defocus, annulus, 'nan')), 'waves'],
    [
      'with axes, and its unit in the corner',
      text([['OPD (nm) at y\\x (mm)', ...AXIS.map((x) => 5 * x)], ...withAxes]),
    ],
    ['as a list of what is inside', text([['x (mm)', 'y (mm)', 'Wavefront (nm)'], ...points])],
  ])('is read %s', async (_, contents, opdUnit) => {
    expectMtf(await read(contents, { opdUnit, wavelength: 0.5, fNumber: 4 }), defocus, annulus);
  });
});

it.each([
  ['Zygo', zygoFile(defocus, { scale: 1, size: 65 })],
  ['Code V', codeVFile(defocus, { size: 65 })],
  ['Zemax', wavefrontListing(defocus, { size: 66 })],
  ['bare', array(defocus, disc, NaN)],
])('obscuration applies to a %s map', async (_, contents) => {
  const result = await read(contents, { ...LENS, obscuration: 0.4 });
  expectMtf(result, defocus, annulus);
  expect(result.ignored).not.toContain('obscuration');
});
