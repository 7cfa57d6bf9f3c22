import type { SpecificationPoint } from '@mtf-kit/core';

/** How many of the trials meet a specification, along both x and y. */
export interface Yield {
  /** The share of trials that meet every point. */
  fraction: number;
  passed: number;
  /** The 95% interval for the true fraction, given this many trials (Wilson's). */
  low: number;
  high: number;
  /** The share that meets each point alone, which shows the one that costs most. */
  points: (SpecificationPoint & { fraction: number })[];
}

const Z_95 = 1.959963984540054;

/** `values[point][trial]` is the lower of a trial's two MTFs at a point of the specification. */
export function yieldOf(specification: readonly SpecificationPoint[], values: readonly Float64Array[]): Yield {
  const trials = values[0].length;
  const count = (passes: (trial: number) => boolean): number =>
    values[0].reduce((sum, _, trial) => sum + Number(passes(trial)), 0);
  const passed = count((trial) => specification.every(({ min }, k) => values[k][trial] >= min));
  const centre = (passed + Z_95 ** 2 / 2) / (trials + Z_95 ** 2);
  const half = (Z_95 * Math.sqrt((passed * (trials - passed)) / trials + Z_95 ** 2 / 4)) / (trials + Z_95 ** 2);
  return {
    fraction: passed / trials,
    passed,
    low: passed === 0 ? 0 : centre - half,
    high: passed === trials ? 1 : centre + half,
    points: specification.map(({ frequency, min }, k) => ({
      frequency,
      min,
      fraction: count((trial) => values[k][trial] >= min) / trials,
    })),
  };
}
