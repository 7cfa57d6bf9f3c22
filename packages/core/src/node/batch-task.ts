import type { Curve, Grid, Lens, MtfWarning, SliceName } from '@mtf-kit/core';

/** What a worker is asked for: a few lenses at once, since a message costs as much as a small MTF. */
export interface Task {
  lenses: Lens[];
  slices: readonly SliceName[];
  grid: boolean;
}

/** What a worker finds for one lens. */
export interface LensOutput {
  /** The slices asked for, in that order. */
  curves: Curve[];
  /** The whole MTF, if `grid` was asked for. `new Mtf(grid)` makes it one to query or plot. */
  grid?: Grid & { cutoff: number | undefined; warnings: readonly MtfWarning[] };
  warnings: readonly MtfWarning[];
}

/** The outputs up to the first bad lens, and what was wrong with it. An error would lose its code between threads. */
export interface Answer {
  outputs: LensOutput[];
  failure?: MtfWarning;
}
