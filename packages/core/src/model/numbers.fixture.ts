/** A seeded source of numbers from 0 to below 1. */
export function seededRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function randomValues(length, seed) {
  return Float64Array.from({ length }, seededRandom(seed));
}

export function linspace(from, to, length) {
  return Float64Array.from({ length }, (_, k) => from + ((to - from) * k) / (length - 1));
}

/** A function's values at every crossing of two axes. */
export function gridOf(x, y, valueAt) {
  const data = Float64Array.from({ length: x.length * y.length }, (_, i) =>
    valueAt(x[i % x.length], y[Math.floor(i / x.length)]),
  );
  return { data, x, y };
}

/** NaN if either array has one, or if their lengths differ. */
export function largestDifference(a, b) {
  let largest = a.length === b.length ? 0 : NaN;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}
