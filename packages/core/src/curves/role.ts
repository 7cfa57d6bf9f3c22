import { showValue } from '../model/check.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';

export const ORIENTATIONS = ['tangential', 'sagittal', 'x', 'y'] as const;

/** How files and people begin the label of an ideal curve. A label that only mentions the ideal does not count. */
const IDEAL_LABEL = /^(.*: )?(mtf[ _(-]*)?(diff(raction|\.)?[ _-]*limit\b|theor(etical|y|\.))/i;

/** A curve's `role`. One that states none is ideal if its label starts with "Diffraction limit" or "Theoretical". */
export function roleOf({ role, label }: Pick<Curve, 'role' | 'label'>): Curve['role'] {
  return role ?? (IDEAL_LABEL.test(label) ? 'ideal' : undefined);
}

/** The axis of the image along which an orientation's frequency runs. For a field point along y, tangential is y. */
export function directionOf(orientation: Curve['orientation']): 'x' | 'y' | undefined {
  return orientation && (orientation === 'x' || orientation === 'sagittal' ? 'x' : 'y');
}

/** Whole words count, so that "x" is not found in "pixel", nor "5 mm" in "15 mm". */
function answersTo(name: string): (curve: Curve) => boolean {
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}.−-])${literal}(?![\\p{L}\\p{N}]|\\.\\d)`, 'iu');
  return (curve) => [curve.label, curve.orientation, roleOf(curve)].some((text) => text && pattern.test(text));
}

/** The curves that have any of `names` as whole words of their label, as their orientation or as their role. */
export function pickCurves(curves: readonly Curve[], names: readonly string[]): Curve[] {
  const tests = names.map(answersTo);
  const picked = curves.filter((curve) => tests.some((test) => test(curve)));
  if (picked.length > 0) return picked;
  const labels = curves.slice(0, 6).map(({ label }) => showValue(label));
  const message = `No curve matches ${names.map(showValue).join(' or ')}. The labels are ${labels.join(', ')}`;
  throw new MtfError('no-curves', `${message}${curves.length > 6 ? ', …' : '.'}`, { option: 'only' });
}

/**
 * The ideal and model curves that `names` ask for in particular. An orientation, or a word that the lens's own curves
 * have too, only narrows the choice.
 */
export function namedInParticular(curves: readonly Curve[], names: readonly string[]): Curve[] {
  return names.flatMap((name) => {
    const named = curves.filter(answersTo(name));
    const isOrientation = ORIENTATIONS.some((orientation) => orientation === name.toLowerCase());
    const isParticular = roleOf({ label: name }) || (!isOrientation && named.every(roleOf));
    return isParticular ? named.filter(roleOf) : [];
  });
}
