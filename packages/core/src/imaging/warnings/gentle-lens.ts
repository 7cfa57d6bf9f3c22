import type { Focus } from '../../pupil/focus.js';
import type { PupilModel } from '../../pupil/model/pupil-model.js';
import { unitRmsFactor } from '../../pupil/zernike/ordering.js';

/** In waves, with room for rounding. */
const GENTLE_RMS = 0.1 + 1e-9;

/**
 * Whether a lens is in the class whose worst member has been searched out (see docs/reference/accuracy.md): a clear circle in one
 * colour, with up to 0.1 waves RMS in Noll terms 4 to 22, at 128 samples or at 160 and more. That member is at the
 * bound of 0.005, so an estimate, with its margin, would warn of sound lenses near it.
 */
export function isGentle({ aperture, opd, transmission, lattice }: PupilModel, { terms, lines }: Focus): boolean {
  const { outline, obscuration, vanes } = aperture ?? {};
  const isClearCircle = outline?.kind === 'ellipse' && outline.a === outline.b && !obscuration && !vanes?.length;
  if (!isClearCircle || opd || transmission || lines.length > 1) return false;
  if (lattice.samples !== 128 && lattice.samples < 160) return false;

  const modes = new Map<string, number>();
  for (const { n, m, peak } of terms) {
    if (n > 5 && !(n === 6 && m === 0)) return false;
    if (n > 1) modes.set(`${n},${m}`, (modes.get(`${n},${m}`) ?? 0) + peak / unitRmsFactor({ n, m }));
  }
  return Math.hypot(...modes.values()) <= GENTLE_RMS * lines[0].wavelength;
}
