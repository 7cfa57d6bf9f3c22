/** Each quarter has a running sum of its own, so that the additions, and the reads from memory, overlap. */
export function sum(values: Float64Array): number {
  const quarter = values.length >> 2;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let i = 0; i < quarter; i++) {
    a += values[i];
    b += values[i + quarter];
    c += values[i + 2 * quarter];
    d += values[i + 3 * quarter];
  }
  for (let i = 4 * quarter; i < values.length; i++) a += values[i];
  return a + b + c + d;
}

export function mean(values: Float64Array): number {
  return sum(values) / values.length;
}
