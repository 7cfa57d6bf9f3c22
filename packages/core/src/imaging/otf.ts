import type { Grid } from '../data/grid.js';
import { defineLazy } from '../data/lazy.js';
import type { MtfWarning } from '../data/warning.js';
import { complexBackend } from '../fourier/choose-backend.js';
import type { Pupil } from '../pupil/pupil.js';
import type { FocusOptions } from './focus.js';
import { psfPlane, type TransformOptions } from './psf-plane.js';
import { Psf } from './psf.js';

/** Below this modulus a phase would be that of rounding error. */
const NO_SIGNAL = 1e-13;

/** An optical transfer function: the PSF's transform with exp(−i 2π f x), 1 at the origin, over axes in cy/mm. */
export class Otf {
  readonly kind = 'otf';
  readonly real: Grid;
  readonly imag: Grid;
  /** In radians, from −π to π, about the PSF's own origin; 0 where the OTF is. */
  declare readonly phase: Grid;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The frequency in cy/mm past which the OTF is 0, or undefined when it is not known. */
  readonly cutoff: number | undefined;
  declare readonly warnings: readonly MtfWarning[];

  private constructor(psf: Psf, options: TransformOptions) {
    const plane = psfPlane(psf, options);
    const { x, y, warnings } = plane;
    const { real, imag } = complexBackend().spectrum(plane);
    shiftOrigin(real, imag, phaseRamp(x, psf.x[0]), phaseRamp(y, psf.y[0]));
    real[(y.length >> 1) * x.length + (x.length >> 1)] = 1;

    const gridOf = (data: Float64Array): Grid => Object.freeze({ data, x, y });
    const modulus = (re: number, i: number): number => Math.sqrt(re * re + imag[i] * imag[i]);
    this.real = gridOf(real);
    this.imag = gridOf(imag);
    this.x = x;
    this.y = y;
    this.cutoff = psf.cutoff;
    defineLazy<Otf, 'phase'>(this, 'phase', () =>
      gridOf(real.map((re, i) => (modulus(re, i) > NO_SIGNAL ? Math.atan2(imag[i], re) : 0))),
    );
    Object.freeze(defineLazy<Otf, 'warnings'>(this, 'warnings', () => warnings(gridOf(real.map(modulus)))));
  }

  static fromPsf(psf: Psf, options: TransformOptions = {}): Otf {
    return new Otf(psf, options);
  }

  static fromPupil(pupil: Pupil, options: FocusOptions): Otf {
    const psf = Psf.fromPupil(pupil, options);
    // The pupil's own limit has been met already.
    return new Otf(psf, { maxGrid: psf.x.length });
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
