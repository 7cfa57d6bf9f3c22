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
