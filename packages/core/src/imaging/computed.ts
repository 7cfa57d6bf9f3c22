import type { Grid } from '../model/grid.js';
import type { MtfWarning } from '../model/warning.js';
import type { Axes } from './slices/axis-slice.js';
import type { Sampling } from './warnings/sampling.js';

/** A result's parts, of which the costly ones wait until they are read. */
export interface Parts {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly cutoff: number | undefined;
  data(): Float64Array;
  warnings(grid: Grid): readonly MtfWarning[];
  readonly sampling?: () => Sampling;
  /** The values along each axis from the origin, where they come more cheaply than the grid. */
  readonly axes?: () => Axes;
  /** The warnings of the x and y slices, where those are judged apart from the grid. */
  readonly axisWarnings?: (axes: Axes) => readonly MtfWarning[];
}

/** Carries parts that core computed through a public constructor, past its checks and copies. */
export class Computed<T> {
  readonly parts: T;

  constructor(parts: T) {
    this.parts = parts;
  }
}
