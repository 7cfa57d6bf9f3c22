let state = 1;

/** New Noll terms 4 to 11 for each run, each within ±`limit` waves, in the same sequence on every machine. */
export function nextWavefronts(count: number, limit = 0.1): number[][] {
  const next = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, () => Array.from({ length: 8 }, () => 2 * limit * (next() - 0.5)));
}
