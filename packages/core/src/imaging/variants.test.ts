import { expect, test } from 'vitest';
import { Mtf, variantsOf } from '../index.js';
import { largestDifference } from '../model/numbers.fixture.js';
import { codesOf, f4, FOCUS } from './lens.fixture.js';

const OBSCURED = { samples: 67, aperture: { obscuration: 0.2 } };
const SPECTRUM = [{ wavelength: 0.5 }, { wavelength: 0.65, weight: 2 }];
// Fringe term 7, in µm: 0.2 waves at 0.5 µm.
const COMA = { n: 3, m: 1, peak: 0.1 };

test.each([
  ['one frequency', [130], {}, 1e-13],
  ['the ends of the range, and past it', [0, 499, 900], {}, 1e-13],
  ['two colours', [20, 210], { spectrum: SPECTRUM }, 1e-13],
  ['more frequencies than are worth summing directly', [10, 60, 110, 160, 210, 260], {}, 1e-13],
  ['a grid that wraps round', [200], { Q: 1.2 }, 1e-13],
  ['single precision', [130], { precision: 'single' }, 1e-5],
])('a variant has the MTF of the lens that it describes, for %s', (_, frequencies, options, tolerance) => {
  const focus = { ...FOCUS, defocus: 5, ...options };
  const variant = variantsOf(f4({ 5: 0.1 }, OBSCURED), focus, Float64Array.from(frequencies));
  const { x, y } = variant({ terms: [COMA], defocus: 10 });
  const whole = Mtf.fromPupil(f4({ 5: 0.1, 7: 0.2 }, OBSCURED), { ...focus, defocus: 15, precision: 'double' });
  void whole.data;
  expect(largestDifference(x, whole.exactX(frequencies))).toBeLessThan(tolerance);
  expect(largestDifference(y, whole.exactY(frequencies))).toBeLessThan(tolerance);
});

test('a variant is judged at its frequencies alone, however they are computed', () => {
  const errors = { terms: [], defocus: 300 };
  const codesAt = (...frequencies) => codesOf(variantsOf(f4(), FOCUS, Float64Array.from(frequencies))(errors));
  // The first zero of so defocused a lens is at 1.22 N / defocus, or 16 cy/mm.
  expect(codesAt(17)).toEqual(['coarse-frequency-step']);
  expect(codesAt(17, 300, 340, 380, 420)).toEqual(['coarse-frequency-step']);
  expect(codesAt(300)).toEqual([]);
  expect(codesAt(260, 300, 340, 380, 420)).toEqual([]);
});
