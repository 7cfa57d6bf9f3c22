let state = 1;

/** New Noll terms 4 to 11 for each run, each within ±0.1 waves, in the same sequence on every machine. */
export function nextWavefronts(count: number): number[][] {
  const next = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, () => Array.from({ length: 8 }, () => 0.2 * (next() - 0.5)));
}
