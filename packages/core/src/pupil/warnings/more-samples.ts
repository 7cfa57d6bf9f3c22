import type { MtfWarning } from '../../model/warning.js';

/** The power of two to suggest for `samples` when at least `needed` are. */
export function roundUpSamples(needed: number): number {
  return 2 ** Math.ceil(Math.log2(needed));
}

/** A warning of a `fault` whose cure is at least `needed` samples. */
export function moreSamples(code: string, fault: string, needed: number): MtfWarning {
  const samples = roundUpSamples(needed);
  const limit = samples > 4096 ? ` with maxGrid: ${2 * samples}` : '';
  const message = `${fault} Set samples: ${samples}${limit} (or, without maps, use the precise method).`;
  return { code, message, option: 'samples', suggested: samples };
}
