import type { Grid } from '../model/grid.js';
import { defineLazy } from '../model/lazy.js';
import type { MtfWarning } from '../model/warning.js';
import { gridToData } from '../model/read-grid.js';
import type { Pupil } from '../pupil/pupil.js';
import { Computed } from './computed.js';
import type { FocusOptions } from '../pupil/focus.js';
import { givenOtf, type OtfOptions, type OtfParts } from './given-otf.js';
import type { TransformOptions } from './psf-plane.js';
import { psfSpectrum } from './psf-spectrum.js';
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

  constructor(options: OtfOptions | Computed<OtfParts>) {
    const { real, imag, x, y, cutoff, warnings }: OtfParts =
      options instanceof Computed ? options.parts : givenOtf(options);
    const gridOf = (data: Float64Array): Grid => Object.freeze({ data, x, y });
    const modulus = (re: number, i: number): number => Math.sqrt(re * re + imag[i] * imag[i]);
    this.real = gridOf(real);
    this.imag = gridOf(imag);
    this.x = x;
    this.y = y;
    this.cutoff = cutoff;
    defineLazy<Otf, 'phase'>(this, 'phase', () =>
      gridOf(real.map((re, i) => (modulus(re, i) > NO_SIGNAL ? Math.atan2(imag[i], re) : 0))),
    );
    Object.freeze(defineLazy<Otf, 'warnings'>(this, 'warnings', () => warnings(gridOf(real.map(modulus)))));
  }

  static fromPsf(psf: Psf, options: TransformOptions = {}): Otf {
    return new Otf(new Computed(psfSpectrum(psf, options)));
  }

  static fromPupil(pupil: Pupil, options: FocusOptions): Otf {
    const psf = Psf.fromPupil(pupil, options);
    // The pupil's own limit has been met already.
    return Otf.fromPsf(psf, { maxGrid: psf.x.length, precision: options.precision });
  }

  /** The options that rebuild this OTF, as plain data. */
  toData(): OtfOptions {
    const { cutoff } = this;
    const { data: real, x, y } = gridToData(this.real);
    return { real, imag: Array.from(this.imag.data), x, y, ...(cutoff && { cutoff }), warnings: [...this.warnings] };
  }
}
