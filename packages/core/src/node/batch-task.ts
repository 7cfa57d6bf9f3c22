import type { Curve, Grid, Lens, MtfWarning, SliceName } from '@mtf-kit/core';
import type { Scatter } from './trial-errors.js';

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
  /** Of the curves, where those are only x and y, and otherwise of the whole MTF. */
  warnings: readonly MtfWarning[];
}

/** The outputs up to the first bad lens, and what was wrong with it. An error would lose its code between threads. */
export interface Answer {
  outputs: LensOutput[];
  failure?: MtfWarning;
}

/** Consecutive trials of a Monte Carlo study, which the worker builds itself from a design that is known to be sound. */
export interface TrialsTask {
  lens: Lens;
  scatter: Scatter;
  /** In cy/mm. */
  frequencies: Float64Array;
  first: number;
  count: number;
}

/** For each trial, a row of its MTF at the task's frequencies along each axis, and its warnings. */
export interface TrialsAnswer {
  x: Float64Array;
  y: Float64Array;
  warnings: (readonly MtfWarning[])[];
}
