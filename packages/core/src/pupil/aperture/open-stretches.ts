import type { Aperture } from './aperture.js';
import { ON_OUTLINE, type Outline } from './outline.js';

/**
 * Where a horizontal line passes light, as ascending pairs: [left, right, left, right, ...].
 * A point on the outline or on the rim of the obscuration is open, and one on a vane's edge is not.
 */
export function openStretches({ outline, obscuration, vanes }: Aperture, y: number): number[] {
  const chord = outline.chordAt(y);
  if (!chord) return [];
  let stretches = [chord[0] - ON_OUTLINE, chord[1] + ON_OUTLINE];
  if (obscuration) stretches = without(stretches, obscuration, y, -ON_OUTLINE);
  for (const vane of vanes) stretches = without(stretches, vane, y, ON_OUTLINE);
  return stretches;
}

function without(stretches: number[], stop: Outline, y: number, margin: number): number[] {
  const chord = stop.chordAt(y);
  if (!chord) return stretches;
  const from = chord[0] - margin;
  const to = chord[1] + margin;
  if (from >= to) return stretches;
  const kept: number[] = [];
  for (let i = 0; i < stretches.length; i += 2) {
    if (stretches[i] < from) kept.push(stretches[i], Math.min(stretches[i + 1], from));
    if (stretches[i + 1] > to) kept.push(Math.max(stretches[i], to), stretches[i + 1]);
  }
  return kept;
}
