/** The value that a `share` of the values lie below. NaN when there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return select(new Float64Array(values), Math.min(values.length - 1, Math.floor(share * values.length)));
}

/** The standard deviation of noise about 0, from the median magnitude, so that outliers do not count. */
export function robustDeviation(values: ArrayLike<number>): number {
  const magnitudes = new Float64Array(values);
  for (let i = 0; i < magnitudes.length; i++) magnitudes[i] = Math.abs(magnitudes[i]);
  // Half of normal noise lies within 0.6745 σ, which is σ / 1.4826.
  return 1.4826 * select(magnitudes, magnitudes.length >> 1);
}

/** The value that sorting would put at index `rank`, by Hoare's partitioning, which reorders the values. */
function select(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >> 1];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank] ?? NaN;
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
