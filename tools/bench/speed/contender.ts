export type WorkloadName = 'full' | 'slices' | 'psf' | 'transform' | 'azavg' | 'figures' | 'focus';

/** One turn of a workload: a run for each wavefront, which is eight coefficients in waves, Noll terms 4 to 11. */
export interface Turn {
  workload: WorkloadName;
  size: number;
  wavefronts: number[][];
}

export interface Timing {
  /** The mean of the runs, so that garbage collection counts. */
  milliseconds: number;
  /** Evenly spread values of the last run's result. */
  answer: number[];
}

/** One of the programs being compared. It times itself, and gives null for a workload that it has no way to do. */
export interface Contender {
  name: string;
  version: string;
  take(turn: Turn): Promise<Timing | null>;
  close(): Promise<void>;
}
