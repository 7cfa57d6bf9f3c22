/** The power of two to suggest for `samples` when at least `needed` are. */
export function roundUpSamples(needed: number): number {
  return 2 ** Math.ceil(Math.log2(needed));
}

/** The end of a warning whose cure is at least `needed` samples. */
export function moreSamples(needed: number): string {
  const samples = roundUpSamples(needed);
  const limit = samples > 4096 ? ` with maxGrid: ${2 * samples}` : '';
  return `Set samples: ${samples}${limit} (or, without maps, use preciseMtf).`;
}
