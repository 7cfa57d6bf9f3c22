import { centredAxis, indexOn, meanStep } from '../model/axis.js';
import { defineLazy, once } from '../model/lazy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { backend } from '../fourier/choose-backend.js';
import { invalidOption } from '../model/check.js';
import { gridToData } from '../model/read-grid.js';
import type { Pupil } from '../pupil/pupil.js';
import { axesOf, sliceCoords, type Axes } from './slices/axis-slice.js';
import { broadcast, type Broadcast, type Numbers } from './slices/broadcast.js';
import { knownValue } from './slices/surface.js';
import { Queryable } from './slices/queryable.js';
import { slicesOf, type AxisSource, type SliceOptions, type Slices } from './slices/slices.js';
import { axisStepWarnings, pupilStepWarnings } from './warnings/frequency-step.js';
import { Computed, type Parts } from './computed.js';
import type { FocusOptions } from '../pupil/focus.js';
import { givenMtf, type MtfOptions } from './given-mtf.js';
import { psfPlane, type TransformOptions } from './psf-plane.js';
import type { Psf } from './psf.js';
import { lensAxes, lensGrid, sampleLens } from './sampled-lens.js';

/** An MTF as it crosses between threads: plain data, with its samples still in typed arrays. */
export interface MtfMessage extends Pick<Mtf, 'x' | 'y' | 'cutoff'> {
  /** Of an MTF from a pupil: its values along each axis from the origin, and their warnings. */
  axes?: Axes & Pick<Mtf, 'warnings'>;
  grid?: Pick<Mtf, 'data' | 'warnings'>;
}

/** A modulation transfer function over axes in cy/mm: real, never negative, and 1 at the origin. */
export class Mtf extends Queryable {
  readonly kind = 'mtf';
  /** From a pupil, this is computed when it is first read; the x and y slices do not need it. */
  declare readonly data: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The frequency in cy/mm past which the MTF is 0, or undefined when it is not known. */
  readonly cutoff: number | undefined;
  /** Its own, and those of what it was made from. Judging them takes the whole grid; those of the x and y slices do not. */
  declare readonly warnings: readonly MtfWarning[];
  readonly #axes: JudgedAxes | undefined;

  constructor(options: MtfOptions | Computed<Parts>) {
    super();
    const parts: Parts = options instanceof Computed ? options.parts : givenMtf(options);
    this.x = parts.x;
    this.y = parts.y;
    this.cutoff = parts.cutoff;
    this.#axes = axisSource(this, parts);
    defineLazy<Mtf, 'data'>(this, 'data', parts.data);
    Object.freeze(defineLazy<Mtf, 'warnings'>(this, 'warnings', () => parts.warnings(this)));
  }

  /** The same as `Mtf.fromPsf(Psf.fromPupil(pupil, options))`, without keeping the PSF. */
  static fromPupil(pupil: Pupil, options: FocusOptions): Mtf {
    const lens = sampleLens(pupil, options);
    const { size, frequencyStep, cutoff, sampling, warnings } = lens;
    const x = centredAxis(size, frequencyStep);
    let grid: Float64Array | undefined;
    const data = (): Float64Array => (grid ??= lensGrid(lens));
    return new Mtf(
      new Computed<Parts>({
        x,
        y: x.slice(),
        cutoff,
        data,
        axes: () => (grid ? axesOf({ data: grid, x, y: x }) : lensAxes(lens)),
        axisWarnings: (axes) => mergeWarnings(warnings(), axisStepWarnings(axes, { x, y: x }, sampling())),
        warnings: (mtf) => mergeWarnings(warnings(), pupilStepWarnings(mtf, sampling())),
      }),
    );
  }

  static fromPsf(psf: Psf, options: TransformOptions = {}): Mtf {
    const plane = psfPlane(psf, options);
    const { x, y, warnings, axisWarnings } = plane;
    const { cutoff } = psf;
    const reach = cutoff && psf.sampling ? cutoff / Math.min(meanStep(x), meanStep(y)) : Infinity;
    const data = backend(plane.precision).modulus(plane, reach);
    return new Mtf(new Computed({ x, y, cutoff, data: () => data, warnings, axisWarnings }));
  }

  /**
   * Rebuilds an MTF from `toMessage`, taking over its arrays with no check or copy. `grid` is called when the whole grid
   * or its warnings are first read, and must be given for a message that has none.
   */
  static fromMessage(message: MtfMessage, grid = (): MtfMessage['grid'] => message.grid): Mtf {
    const { x, y, cutoff, axes } = message;
    const whole = once(() => grid() ?? invalidMessage(message));
    return new Mtf(
      new Computed<Parts>({
        x,
        y,
        cutoff,
        data: () => whole().data,
        warnings: () => mergeWarnings(whole().warnings),
        ...(axes && { axes: () => axes, axisWarnings: () => mergeWarnings(axes.warnings) }),
      }),
    );
  }

  override exactX<A extends Numbers>(x: A): Broadcast<A> {
    return broadcast(['x', 'y'], x, 0 as number, (at) => this.#onAxis('x', at) ?? knownValue(this, at, 0));
  }

  override exactY<A extends Numbers>(y: A): Broadcast<number, A> {
    return broadcast(['x', 'y'], 0 as number, y, (_, at) => this.#onAxis('y', at) ?? knownValue(this, 0, at));
  }

  /** The cuts along x and y, and seven statistics over azimuth, each a Curve. */
  slices(options: SliceOptions = {}): Slices {
    return slicesOf(this, options, this.#axes);
  }

  /** The options that rebuild this MTF, as plain data. */
  toData(): MtfOptions {
    const { cutoff } = this;
    return { ...gridToData(this), ...(cutoff && { cutoff }), warnings: [...this.warnings] };
  }

  /**
   * For `postMessage`: unlike `toData`, it makes no list of the samples, and shares this MTF's arrays. With `grid: false`,
   * an MTF from a pupil computes and gives only its axes.
   */
  toMessage({ grid = true }: { grid?: boolean } = {}): MtfMessage {
    const { x, y, cutoff } = this;
    const axes = this.#axes;
    return {
      x,
      y,
      cutoff,
      ...((grid || !axes) && { grid: { data: this.data, warnings: this.warnings } }),
      ...(axes && { axes: { ...axes.values(), warnings: axes.warnings } }),
    };
  }

  /** The value at a frequency along an axis, where that can be had without the grid. */
  #onAxis(axis: 'x' | 'y', frequency: number): number | undefined {
    const steps = (this[axis].length >> 1) - indexOn(this[axis], -Math.abs(frequency));
    if (!this.#axes || Number.isNaN(steps)) return undefined;
    const values = this.#axes.values()[axis];
    const before = Math.floor(steps);
    return values[before] + (values[Math.ceil(steps)] - values[before]) * (steps - before);
  }
}

function invalidMessage(message: MtfMessage): never {
  throw invalidOption('message', message, 'one with its grid, unless a function to compute it is given');
}

interface JudgedAxes extends AxisSource {
  values(): Axes;
}

/** The x and y slices of an MTF from a pupil, which are cut and judged without its grid. */
function axisSource(mtf: Mtf, { axes: quickAxes, axisWarnings }: Parts): JudgedAxes | undefined {
  if (!axisWarnings) return undefined;
  const axes = once(quickAxes ?? (() => axesOf(mtf)));
  const warnings = once(() => axisWarnings(axes()));
  return {
    values: axes,
    slice(surface, axis, twosided) {
      const coords = sliceCoords(surface, axis, twosided);
      const values = axes()[axis];
      const origin = surface[axis].length >> 1;
      return {
        coords,
        values: twosided ? coords.map((_, k) => values[Math.abs(k - origin)]) : values.slice(0, coords.length),
      };
    },
    get warnings() {
      return warnings();
    },
  };
}
