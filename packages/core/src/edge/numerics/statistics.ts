export { quantile, robustDeviation } from '../../model/quantile.js';

/** The mean of `values` from index `start` up to, but without, `end`. */
export function mean(values: ArrayLike<number>, start = 0, end = values.length): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += values[i];
  return sum / (end - start);
}

/** The index of the first largest value. */
export function indexOfMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

export function extremesOf(values: ArrayLike<number>): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  return [least, greatest];
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The k-th of a run of indices under `size` that cover it evenly, however soon the run ends, and follow no period. */
export function spreadEvenly(k: number, size: number): number {
  const turns = k * GOLDEN_RATIO;
  return Math.floor((turns - Math.floor(turns)) * size);
}
