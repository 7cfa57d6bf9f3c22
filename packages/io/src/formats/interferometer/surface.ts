import type { MtfWarning } from '@mtf-kit/core';
import type { Reading } from '../../options/reading.js';

/** What to multiply a map by to have a wavefront. `reason` says why it may be a surface, or is undefined if it is not. */
export function surfaceFactor(
  reason: string | undefined,
  reading: Reading,
): { factor: number; warnings: MtfWarning[] } {
  if (reason === undefined) return { factor: 1, warnings: reading.overruled('surface', 'wavefront') };
  const surface = reading.use('surface');
  if (surface !== undefined) return { factor: surface === 'mirror' ? 2 : 1, warnings: [] };
  const cure = `A mirror doubles it: set surface to mirror for that, or to wavefront to confirm.`;
  const message = `${reason}, and was taken as a wavefront as it is. ${cure}`;
  reading.assume('surface', 'wavefront', `${reason}, and was taken as a wavefront as it is.`);
  return { factor: 1, warnings: [{ code: 'surface-as-wavefront', message, option: 'surface' }] };
}

/** In µm. A map is measured at a laser's wavelength, which is seldom the one that the lens is used at. */
export function workingWavelength(measuredAt: number, reading: Reading): number {
  return reading.assume('wavelength', measuredAt, `The MTF is for ${measuredAt} µm, at which the map was measured.`);
}
