import { complexBackend } from '../fourier/choose-backend.js';
import type { OtfParts } from './given-otf.js';
import { psfPlane, type TransformOptions } from './psf-plane.js';
import type { Psf } from './psf.js';

/** In single precision, a modulus below this may be all rounding error, and its phase would be noise. */
const SINGLE_NOISE = 1e-6;

/** A PSF's complex transform, with its phase taken about the PSF's origin. */
export function psfSpectrum(psf: Psf, options: TransformOptions): OtfParts {
  const plane = psfPlane(psf, options);
  const { x, y, warnings } = plane;
  const { real, imag } = complexBackend(plane.precision).spectrum(plane);
  if (plane.precision === 'single') zeroRoundingError(real, imag);
  shiftOrigin(real, imag, phaseRamp(x, psf.x[0]), phaseRamp(y, psf.y[0]));
  real[(y.length >> 1) * x.length + (x.length >> 1)] = 1;
  return { real, imag, x, y, cutoff: psf.cutoff, warnings };
}

function zeroRoundingError(real: Float64Array, imag: Float64Array): void {
  for (let i = 0; i < real.length; i++) {
    if (real[i] * real[i] + imag[i] * imag[i] < SINGLE_NOISE ** 2) real[i] = imag[i] = 0;
  }
}

interface Ramp {
  cos: Float64Array;
  sin: Float64Array;
}

/** exp(−i 2π f x₀), for frequencies in cy/mm and a first sample at x₀ µm. */
function phaseRamp(frequencies: Float64Array, first: number): Ramp {
  const angles = frequencies.map((frequency) => (-2 * Math.PI * frequency * first) / 1000);
  return { cos: angles.map(Math.cos), sin: angles.map(Math.sin) };
}

/** Moves a spectrum's phase from the PSF's first sample to its origin. */
function shiftOrigin(real: Float64Array, imag: Float64Array, x: Ramp, y: Ramp): void {
  for (let row = 0, i = 0; row < y.cos.length; row++) {
    for (let column = 0; column < x.cos.length; column++, i++) {
      const cos = x.cos[column] * y.cos[row] - x.sin[column] * y.sin[row];
      const sin = x.sin[column] * y.cos[row] + x.cos[column] * y.sin[row];
      const re = real[i];
      real[i] = re * cos - imag[i] * sin;
      imag[i] = re * sin + imag[i] * cos;
    }
  }
}
