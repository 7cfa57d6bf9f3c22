import type { Precision } from '@mtf-kit/core';

export type LensName = 'obscured' | 'spider' | 'clear';
export type WorkloadName =
  'full' | 'slices' | 'psf' | 'unjudgedPsf' | 'psfArrays' | 'resultArray' | 'azavg' | 'figures' | 'focus';

/** One turn of a workload: a run for each wavefront, which is eight coefficients in waves, Noll terms 4 to 11. */
export interface Turn {
  workload: WorkloadName;
  lens: LensName;
  /** The pupil's samples. A PSF or MTF has twice that side. */
  size: number;
  precision: Precision;
  wavefronts: number[][];
}

export interface Timing {
  /** The mean of the runs, so that garbage collection counts. */
  milliseconds: number;
  /** Evenly spread values of the last run's result. */
  answer: number[];
}

/** One of the programs being compared. It times itself. */
export interface Contender {
  name: string;
  version: string;
  take(turn: Turn): Promise<Timing>;
  close(): Promise<void>;
}
