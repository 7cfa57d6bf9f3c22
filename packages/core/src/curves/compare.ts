import { checkOptions, checkPositive } from '../model/check.js';
import { checkCurves, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';
import { convertCoords, convertFrequency } from '../units/convert-frequency.js';
import { isFrequencyUnit, SCALE_OPTIONS, scaleIn, unitFactor, unitRatio, type FrequencyScale } from '../units/units.js';
import { directionOf, roleOf } from './role.js';
import { extentOf, interpolator } from './value-at.js';

export interface CompareOptions extends FrequencyScale {
  /** The unit of frequency to compare in. Default: cy/mm if any curve has it, or else the reference's. */
  unit?: string | undefined;
  /** Where the comparison of curves against frequency ends, in that unit. Default: where either curve does. */
  maxFrequency?: number | undefined;
}

/** How far a curve lies from its counterpart, over the range that both cover. */
export interface CurveDifference {
  label: string;
  /** The counterpart's label. */
  reference: string;
  /** The curve less its counterpart, with its sign, where they are furthest apart. */
  largest: number;
  /** Where that is, in `unit`. */
  at: number;
  unit: string;
  rms: number;
}

const AXES = ['frequency', 'field', 'focus'] as const;
/** The RMS is taken over this many even steps, so that it does not depend on where either curve has its points. */
const RMS_STEPS = 200;
/** Files round a field or a frequency to three or four figures. */
const SAME_PLACE = 1e-3;

/**
 * From each set, the MTF curves along the first of frequency, field and focus that all sets have, in one unit.
 * `names` stand for the sets in errors.
 */
export function onCommonAxis(
  sets: readonly (readonly Curve[])[],
  options: FrequencyScale & Pick<CompareOptions, 'unit'> = {},
  names: readonly string[] = sets.map((_, i) => `set ${i + 1}`),
): Curve[][] {
  const along = (curves: readonly Curve[], axis: string): Curve[] =>
    curves.filter((curve) => isModulation(curve) && curve.axis === axis);
  const axis = AXES.find((each) => sets.every((set) => along(set, each).length > 0));
  if (!axis) {
    const axes = sets.map((set) => AXES.filter((each) => along(set, each).length > 0).join(' and '));
    const held = names.map((name, i) => `${name} has ${axes[i] ? `MTF against ${axes[i]}` : 'no MTF'}`);
    throw new MtfError('mixed-curves', `These cannot share a figure: ${held.join(', ')}.`);
  }

  const mtfs = sets.map((set) => along(set, axis));
  const units = [...new Set(mtfs.flat().map(({ unit }) => unit))];
  if (axis === 'frequency') {
    const unit = options.unit ?? (units.includes('cy/mm') ? 'cy/mm' : units[0]);
    const inUnit = (curve: Curve): Curve =>
      curve.unit === unit ? curve : convertFrequency(curve, unit, scaleIn(options));
    return mtfs.map((set) => set.map(inUnit));
  }
  // A certificate may give the field twice, as a height and as an angle.
  const convertible = (set: Curve[], to: string): Curve[] => set.filter(({ unit }) => unitRatio(unit, to));
  const unit = units.find((to) => mtfs.every((set) => convertible(set, to).length > 0));
  if (unit !== undefined) return mtfs.map((set) => convertible(set, unit).map((curve) => convertCoords(curve, unit)));
  throw new MtfError('mixed-curves', `These cannot share a figure: their ${axis} is in ${units.join(' and in ')}.`);
}

/** Whether two curves were taken at the same field, frequency or focus. One that states none could be anywhere. */
function agree(a: Curve, b: Curve, key: 'field' | 'frequency' | 'focus', scale: FrequencyScale): boolean {
  const [first, second] = [a.fixed?.[key], b.fixed?.[key]];
  if (!first || !second || (first.value === 0 && second.value === 0)) return true;
  const areFrequencies = isFrequencyUnit(first.unit) && isFrequencyUnit(second.unit);
  const factor = areFrequencies ? unitFactor(first.unit, second.unit, scale) : unitRatio(first.unit, second.unit);
  return Math.abs(first.value * (factor ?? NaN) - second.value) <= SAME_PLACE * Math.abs(second.value);
}

/** The one curve among `references` that measures what `curve` does. Where that is in doubt there is none. */
function counterpart(curve: Curve, references: readonly Curve[], scale: FrequencyScale): Curve | undefined {
  const placed = references.filter(
    (other) =>
      (roleOf(other) === 'ideal') === (roleOf(curve) === 'ideal') &&
      agree(curve, other, 'field', scale) &&
      agree(curve, other, 'frequency', scale),
  );
  const aligned = placed.filter(({ orientation }) => directionOf(orientation) === directionOf(curve.orientation));
  const candidates = [
    aligned.filter(({ label }) => label === curve.label),
    aligned,
    // Each instrument counts focus from a zero of its own, so focus only settles a tie.
    aligned.filter((other) => agree(curve, other, 'focus', scale)),
    placed.length === 1 && !(curve.orientation && placed[0].orientation) ? placed : [],
  ];
  return candidates.find(({ length }) => length === 1)?.[0];
}

function difference(curve: Curve, reference: Curve, end: number): CurveDifference[] {
  const [own, other] = [extentOf([curve]), extentOf([reference])];
  const [from, to] = [Math.max(own[0], other[0]), Math.min(own[1], other[1], end)];
  if (!(from <= to)) return [];
  const [curveAt, referenceAt] = [curve, reference].map((each) => interpolator(each, 'bridge'));
  const gapAt = (at: number): { at: number; gap: number } => ({ at, gap: curveAt(at) - referenceAt(at) });
  const even = Array.from({ length: RMS_STEPS + 1 }, (_, i) =>
    gapAt(Math.min(from + ((to - from) * i) / RMS_STEPS, to)),
  );
  // The largest gap between two broken lines is at a corner of one of them.
  const corners = [...curve.coords, ...reference.coords].filter((at) => at > from && at < to).map(gapAt);
  const worst = [...even, ...corners].reduce((a, b) => (Math.abs(b.gap) > Math.abs(a.gap) ? b : a));
  const rms = Math.sqrt(even.reduce((sum, { gap }) => sum + gap ** 2, 0) / even.length);
  return [{ label: curve.label, reference: reference.label, largest: worst.gap, at: worst.at, unit: curve.unit, rms }];
}

/**
 * Sets each MTF among `others` against its counterpart in `reference`: the one with the same direction, field and
 * frequency. A curve with no counterpart, or with several, has no entry.
 */
export function compareCurves(
  reference: Curve | readonly Curve[],
  others: Curve | readonly Curve[],
  options: CompareOptions = {},
): CurveDifference[] {
  checkOptions('compareCurves', options, ['unit', 'maxFrequency', ...SCALE_OPTIONS]);
  const { maxFrequency } = options;
  if (maxFrequency !== undefined) checkPositive('maxFrequency', maxFrequency);
  const sets = [checkCurves('reference', [reference].flat(2)), checkCurves('others', [others].flat(2))];
  const [references, curves] = onCommonAxis(sets, options, ['the reference', 'the other set']);
  return curves.flatMap((curve) => {
    const match = counterpart(curve, references, scaleIn(options));
    return match ? difference(curve, match, (curve.axis === 'frequency' && maxFrequency) || Infinity) : [];
  });
}
