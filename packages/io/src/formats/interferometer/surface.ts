import type { MtfWarning } from '@mtf-kit/core';
import { optionAndFlag } from '../../decode/input/errors.js';
import type { ReadOptions } from '../../read/options.js';
import { overruled } from '../../results/stated.js';

/** What to multiply a map by to have a wavefront. `reason` says why it may be a surface, or is undefined if it is not. */
export function surfaceFactor(
  reason: string | undefined,
  { surface }: ReadOptions,
): { factor: number; warnings: MtfWarning[] } {
  if (reason === undefined) return { factor: 1, warnings: overruled('surface', surface, 'wavefront') };
  if (surface !== undefined) return { factor: surface === 'mirror' ? 2 : 1, warnings: [] };
  const cure = `A mirror doubles it: set ${optionAndFlag('surface')} to mirror for that, or to wavefront to confirm.`;
  const message = `${reason}, and was taken as a wavefront as it is. ${cure}`;
  return { factor: 1, warnings: [{ code: 'surface-as-wavefront', message }] };
}
