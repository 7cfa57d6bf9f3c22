import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pupil } from '../pupil/pupil.js';
import { bestFocus } from './best-focus.js';
import { throughFocus } from './through-focus.js';

// At f/4, one wave of Fringe term 4 is undone by 128 µm.
const lens = (terms, rest = {}) =>
  new Pupil({ dia: 25, wavelength: 0.5, zernikes: { ordering: 'fringe', terms }, ...rest });

test.each([0, 0.25, -10])('%d waves of Zernike focus are undone, whatever defocus the lens had', (waves) => {
  expect(bestFocus(lens({ 4: waves }), { efl: 100, frequency: 125, defocus: 7 })).toEqual({
    defocus: expect.closeTo(128 * waves, 3),
    mtf: expect.closeTo(0.685037642474, 10),
    warnings: [],
  });
});

test('astigmatism has a focus for each azimuth, and one between them for both', () => {
  const focusAt = (azimuth) => bestFocus(lens({ 5: 0.2 }), { efl: 100, frequency: 50, azimuth }).defocus;
  expect([0, Math.PI / 2, [0, Math.PI / 2]].map(focusAt)).toEqual([12.8, -12.8, 0].map((d) => expect.closeTo(d, 3)));
});

test('at low frequencies, spherical aberration focuses two thirds of the way to the marginal focus', () => {
  // One wave of ρ⁴ puts the marginal focus at 128 µm.
  expect(bestFocus(lens({ 4: 0.5, 9: 1 / 6 }), { efl: 100, frequency: 0.5 }).defocus).toBeCloseTo((2 / 3) * 128, 0);
});

test('no plane of a wide, fine scan beats it', () => {
  const defocus = Array.from({ length: 1501 }, (_, i) => 2 * (i - 750));
  const coefficients = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 13, maxLength: 13 });
  const apertures = fc.constantFrom({}, { obscuration: 0.6 }, { shape: 'ellipse', aspect: 0.6, rotation: 1 });
  const property = fc.property(
    coefficients,
    apertures,
    fc.integer({ min: 5, max: 280 }),
    (list, aperture, frequency) => {
      const pupil = lens(Object.fromEntries(list.map((value, i) => [i + 4, value / 100])), { aperture });
      const scan = throughFocus(pupil, { efl: 100, frequency, defocus });
      expect(bestFocus(pupil, { efl: 100, frequency }).mtf).toBeGreaterThan(Math.max(...scan.values) - 1e-9);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a measured wavefront is focused too', () => {
  const measured = new Pupil({ wavelength: 0.5, opd: lens({ 4: 0.5 }, { samples: 65 }).wavefront() });
  expect(bestFocus(measured, { efl: 100, frequency: 100 }).defocus).toBeCloseTo(64, 2);
});

test('a best focus at the end of the range carries a warning', () => {
  const result = bestFocus(lens({ 4: 0.25 }), { efl: 100, frequency: 50, range: [-10, 10] });
  expect(result).toMatchObject({ defocus: 10, warnings: [{ code: 'focus-range' }] });
});

test('a frequency with no contrast and a backward range are refused', () => {
  expect(() => bestFocus(lens({}), { efl: 100, frequency: 600 })).toThrow(/below the cutoff/);
  expect(() => bestFocus(lens({}), { efl: 100, frequency: 50, range: [5, -5] })).toThrow(/range must be/);
});

test.each([2, 8000])('%i samples change nothing', (samples) => {
  expect(bestFocus(lens({ 4: 1 }, { samples }), { efl: 100, frequency: 50 }).defocus).toBeCloseTo(128, 3);
});

test('near the cutoff the focus is that of the rim, however far a high order puts it', () => {
  // Term 25 has a slope of 20 against ρ² at the rim, and one wave of ρ² is undone by 64 µm.
  const { defocus, warnings } = bestFocus(lens({ 25: 1 }), { efl: 100, frequency: 499.5 });
  expect([defocus / (20 * 64), warnings]).toEqual([expect.closeTo(1, 1), []]);
});
