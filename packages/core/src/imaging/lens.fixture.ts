import { gridOf, linspace } from '../model/numbers.fixture.js';
import { Pupil } from '../pupil/pupil.js';

export const FOCUS = { efl: 100 };

/** An f/4 lens at 0.5 µm, whose cutoff is 500 cy/mm, with these Fringe terms in waves. */
export function f4(terms = {}, options = {}) {
  return new Pupil({ dia: 25, wavelength: 0.5, zernikes: { ordering: 'fringe', terms }, ...options });
}

export function axisOf(length, pitch, offset = 0) {
  return linspace(0, length - 1, length).map((k) => (k - Math.floor(length / 2) + offset) * pitch);
}

export function gaussian(x, y, sigma = 2, [x0, y0] = [0, 0]) {
  return gridOf(x, y, (u, v) => Math.exp(-((u - x0) ** 2 + (v - y0) ** 2) / (2 * sigma ** 2)));
}

/** The MTF of a Gaussian PSF of `sigma` µm, at a frequency in cy/mm. */
export function gaussianMtf(frequency, sigma = 2) {
  return Math.exp(-2 * ((Math.PI * sigma * frequency) / 1000) ** 2);
}

/** The MTF of a perfect circular pupil, at a fraction of its cutoff. */
export function perfectMtf(fraction) {
  return fraction >= 1 ? 0 : (2 / Math.PI) * (Math.acos(fraction) - fraction * Math.sqrt(1 - fraction ** 2));
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
