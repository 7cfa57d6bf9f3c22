/** The value that a `share` of the values lie below. NaN when there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? NaN;
}

/** The standard deviation of noise about 0, from the median magnitude, so that outliers do not count. */
export function robustDeviation(values: ArrayLike<number>): number {
  return 1.4826 * quantile(Float64Array.from(values).map(Math.abs), 0.5);
}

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
