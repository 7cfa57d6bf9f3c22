import { centredAxis, evenStep } from '../model/axis.js';
import type { Grid } from '../model/grid.js';
import { defineLazy, once } from '../model/lazy.js';
import type { MtfWarning } from '../model/warning.js';
import { backend } from '../fourier/choose-backend.js';
import { gridToData } from '../model/read-grid.js';
import { centroid } from './merit/centroid.js';
import { encircledEnergy } from './merit/encircled-energy.js';
import { fwhm } from './merit/fwhm.js';
import { truePeak } from './merit/true-peak.js';
import type { Pupil } from '../pupil/pupil.js';
import type { Broadcast, Numbers } from './slices/broadcast.js';
import { Queryable } from './slices/queryable.js';
import { slicesOf, type SliceOptions, type Slices } from './slices/slices.js';
import { Computed, type Parts } from './computed.js';
import type { FocusOptions } from '../pupil/focus.js';
import { givenPsf, type PsfOptions } from './given-psf.js';
import { sampleLens } from './sampled-lens.js';
import type { Sampling } from './warnings/sampling.js';

/** A point spread function: intensity over axes in µm. */
export class Psf extends Queryable {
  readonly kind = 'psf';
  /** From a pupil, scaled so that the same aperture with no aberration would peak at 1. Otherwise as given. */
  readonly data: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The lens's cutoff in cy/mm, or undefined when it is not known. */
  readonly cutoff: number | undefined;
  declare readonly warnings: readonly MtfWarning[];
  readonly #sampling: (() => Sampling) | undefined;
  readonly #peak = once(() => Object.freeze(truePeak(this.#even)));

  constructor(options: PsfOptions | Computed<Parts>) {
    super();
    const parts: Parts = options instanceof Computed ? options.parts : givenPsf(options);
    this.data = parts.data();
    this.x = parts.x;
    this.y = parts.y;
    this.cutoff = parts.cutoff;
    this.#sampling = parts.sampling;
    Object.freeze(defineLazy<Psf, 'warnings'>(this, 'warnings', () => parts.warnings(this)));
  }

  static fromPupil(pupil: Pupil, options: FocusOptions): Psf {
    const { fields, size, precision, frequencyStep, cutoff, sampling, warnings } = sampleLens(pupil, options);
    const x = centredAxis(size, 1000 / (size * frequencyStep));
    const data = (): Float64Array => backend(precision).intensity(fields, size);
    return new Psf(new Computed<Parts>({ data, x, y: x.slice(), cutoff, sampling, warnings }));
  }

  /** How the pupil was sampled, or undefined when the PSF did not come from one. */
  get sampling(): Sampling | undefined {
    return this.#sampling?.();
  }

  /** Where the PSF peaks, in µm, and how high: between the samples, where the peak really is. */
  get peak(): { readonly x: number; readonly y: number; readonly value: number } {
    return this.#peak();
  }

  /** The true peak over that of the same aperture with no aberration. Undefined unless the PSF came from a pupil. */
  get strehl(): number | undefined {
    return this.#sampling && this.peak.value;
  }

  /** The centre of energy, in µm. */
  get centroid(): { x: number; y: number } {
    return centroid(this.#even, this.#sampling !== undefined);
  }

  /** The full width at half maximum, in µm; NaN where the grid ends before the PSF falls to half. */
  get fwhm(): { x: number; y: number } {
    return fwhm(this.#even);
  }

  /** The fraction of the energy within a radius, or an array of radii, in µm. The centre defaults to the centroid. */
  encircledEnergy<A extends Numbers>(radius: A, centre: { x: number; y: number } = this.centroid): Broadcast<A> {
    return encircledEnergy(this.#even, radius, centre) as Broadcast<A>;
  }

  /** Cuts through the origin, or, where the origin is not inside the grid, about the brightest sample. */
  slices(options: SliceOptions = {}): Slices {
    const { kind, data, x, y, cutoff } = this;
    if ([x, y].every((axis) => axis[0] < 0 && axis[axis.length - 1] > 0)) return slicesOf(this, options);
    const brightest = data.reduce((best, value, i) => (value > data[best] ? i : best), 0);
    const about = (axis: Float64Array, k: number): Float64Array => axis.map((coordinate) => coordinate - axis[k]);
    const centred = { x: about(x, brightest % x.length), y: about(y, Math.floor(brightest / x.length)) };
    return slicesOf({ kind, data, ...centred, cutoff, warnings: this.warnings }, options);
  }

  /** The options that rebuild this PSF, as plain data. */
  toData(): PsfOptions {
    const { cutoff, sampling } = this;
    return {
      ...gridToData(this),
      ...(cutoff && { cutoff }),
      warnings: [...this.warnings],
      ...(sampling && { sampling: { ...sampling } }),
    };
  }

  /** The figures of merit interpolate as only an even grid allows. */
  get #even(): Grid {
    evenStep("The PSF's x", this.x);
    evenStep("The PSF's y", this.y);
    return this;
  }
}
