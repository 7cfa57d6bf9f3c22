import type { WavefrontErrors } from '@mtf-kit/core';
import { createHash } from 'node:crypto';

/** Checked tolerances, as the errors of a trial that strays by one of each. */
export interface Scatter extends WavefrontErrors {
  readonly distribution: 'normal' | 'uniform';
  readonly seed: number;
}

/**
 * A deviate of unit size that depends on its key alone. So a trial keeps its errors when trials or other tolerances are
 * added, and two studies with one seed differ only by what was changed.
 */
function deviate(key: string, distribution: 'normal' | 'uniform'): number {
  const hash = createHash('sha256').update(key).digest();
  const [first, second] = [0, 6].map((offset) => (hash.readUIntBE(offset, 6) + 0.5) / 2 ** 48);
  if (distribution === 'uniform') return 2 * first - 1;
  return Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second);
}

export function trialErrors({ terms, defocus, distribution, seed }: Scatter, trial: number): WavefrontErrors {
  const draw = (name: string | number): number => deviate(`${seed}/${trial}/${name}`, distribution);
  return {
    // A mode's key is its ANSI number, whatever convention its tolerance was given in.
    terms: terms.map(({ n, m, peak }) => ({ n, m, peak: peak * draw((n * (n + 2) + m) / 2) })),
    defocus: defocus && defocus * draw('defocus'),
  };
}
