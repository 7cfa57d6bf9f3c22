import { checkChoice, checkFinite, checkOptions, invalidOption } from '../model/check.js';
import { checkCurves, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { frequencyUnitOf } from '../units/convert-frequency.js';
import { SCALE_OPTIONS, scaleIn, showQuantity, unitRatio, type FrequencyScale } from '../units/units.js';
import { namedInParticular, pickCurves, roleOf } from './role.js';
import { readPoint, readSpecification, type Mismatch, type SpecificationPoint } from './specification.js';

export interface JudgeOptions extends FrequencyScale {
  /**
   * The plane to judge, in µm. Curves through focus are read there (default 0), and curves taken in another plane are
   * skipped (default: none is).
   */
  focus?: number | undefined;
  /** Judges only the curves that `pickCurves` finds by these names. An ideal or a model can be asked for in this way. */
  only?: readonly string[] | undefined;
  /** The roles to judge as well as the lens's own curves. Default: none. */
  include?: readonly ('ideal' | 'model')[] | undefined;
}

/** One curve against one point of a specification. */
export interface Check extends SpecificationPoint {
  unit: string;
  /** The curve's label and its place in the list. Null for a point that no curve answers, which is a failure. */
  label: string | null;
  curveIndex: number | null;
  /** The point's place in the specification. */
  pointIndex: number;
  /** The MTF. Null where the curve does not reach the point or has a gap there, which is a failure. */
  value: number | null;
  /** The coordinate at which the curve has that value, in its own unit. */
  at: number | null;
  pass: boolean;
  /** Whether `min` lies inside the curve's band, so that the verdict could go either way. */
  marginal: boolean;
  /** How the value was found, or why there is none, in words. */
  note?: string;
}

const REASONS = {
  'not-mtf': 'not an MTF',
  'not-named': 'not asked for',
  ideal: 'theoretical or diffraction limit',
  model: 'a model',
  'no-focus': 'no focus stated',
  'other-focus': 'at another focus',
  'other-frequency': 'at another frequency',
  'no-orientation': 'no orientation stated',
  'other-orientation': 'of another orientation',
  'no-field': 'no field stated',
  'other-field': 'outside the range of field',
} as const;

/** A curve that was held to no point. */
export interface SkippedCurve {
  label: string;
  curveIndex: number;
  /** Why. Stable between releases, unlike `reason`, which is the same in words. */
  code: keyof typeof REASONS;
  reason: string;
}

export interface Verdict {
  /** Whether every check passes. With nothing to judge, it is false. */
  pass: boolean;
  /** By curve and then by point, followed by the points that no curve answers. */
  checks: Check[];
  skipped: SkippedCurve[];
  /** Those of the curves that were judged, since a verdict is no better than its curves. */
  warnings: readonly MtfWarning[];
}

/** In µm: half the last digit of a focus that is given in mm to five places. */
const SAME_FOCUS = 0.005;

function isMtf(curve: Curve): boolean {
  return isModulation(curve) && curve.axis !== 'position';
}

/** For each curve, why it is held to no point at all, if it is not. */
function exemptions(curves: readonly Curve[], options: JudgeOptions): (SkippedCurve['code'] | undefined)[] {
  const { focus, only, include = [] } = options;
  if (focus !== undefined) checkFinite('focus', focus);
  if (!Array.isArray(include)) throw invalidOption('include', include, 'a list of roles');
  for (const role of include) checkChoice('include', role, ['ideal', 'model']);
  if (only !== undefined && !(Array.isArray(only) && only.every((name) => typeof name === 'string'))) {
    throw invalidOption('only', only, 'a list of names');
  }
  const picked = new Set(only ? pickCurves(curves, only) : curves);
  const named = new Set(namedInParticular(curves, only ?? []));

  return curves.map((curve) => {
    const [role, plane] = [roleOf(curve), curve.fixed?.focus];
    if (!isMtf(curve)) return 'not-mtf';
    if (!picked.has(curve)) return 'not-named';
    if (role && !include.includes(role) && !named.has(curve)) return role;
    if (focus === undefined || curve.axis === 'focus') return undefined;
    if (!plane) return focus === 0 ? undefined : 'no-focus';
    const microns = plane.value && plane.value * (unitRatio(plane.unit, 'um') ?? NaN);
    return Math.abs(microns - focus) <= SAME_FOCUS ? undefined : 'other-focus';
  });
}

/** Why no curve answers a point, from the mismatch of each that might have. */
function describeUnanswered(curves: readonly Curve[], mismatches: readonly Mismatch[]): string {
  if (curves.length === 0) return 'there is no curve to judge';
  if (!mismatches.every((mismatch) => mismatch === 'other-frequency')) {
    return `not measured: ${[...new Set(mismatches)].map((mismatch) => REASONS[mismatch]).join(', or ')}`;
  }
  const held = new Set(
    curves.flatMap(({ fixed }) =>
      fixed?.frequency ? showQuantity(fixed.frequency.value, fixed.frequency.unit, 6) : [],
    ),
  );
  return held.size > 0 ? `not measured: the curves are at ${[...held].join(', ')}` : 'the curves state no frequency';
}

/**
 * Holds the curves of one lens to a specification.
 *
 * A curve against frequency is read between its points. One across the field is as good as its lowest value, and one
 * through focus is read in the image plane; both answer only the points at their own frequency. A point that no curve
 * answers fails. Ideal and model curves are skipped, unless `only` or `include` asks for them.
 */
export function judgeCurves(
  curves: readonly Curve[],
  specification: readonly SpecificationPoint[],
  options: JudgeOptions = {},
): Verdict {
  checkOptions('judgeCurves', options, ['focus', 'only', 'include', ...SCALE_OPTIONS]);
  const scale = scaleIn(options);
  const units = checkCurves('curves', curves).filter(isMtf).map(frequencyUnitOf);
  const unit = units.find((each) => each !== undefined) ?? 'cy/mm';
  const points = readSpecification(specification).map((point) => ({ ...point, unit: point.unit ?? unit }));
  const exempt = exemptions(curves, options);
  const checks: Check[] = [];
  const skipped: SkippedCurve[] = [];
  const mismatches = points.map((): Mismatch[] => []);
  const judged: Curve[] = [];

  for (const [curveIndex, curve] of curves.entries()) {
    const { label } = curve;
    const readings = exempt[curveIndex] ? [] : points.map((point) => readPoint(curve, point, scale, options.focus));
    for (const [pointIndex, reading] of readings.entries()) {
      if (typeof reading === 'string') {
        mismatches[pointIndex].push(reading);
        continue;
      }
      const { value = null, at = null, pass, marginal, note } = reading;
      checks.push({
        label,
        ...points[pointIndex],
        value,
        at,
        pass,
        marginal,
        ...(note && { note }),
        curveIndex,
        pointIndex,
      });
    }
    if (readings.some((reading) => typeof reading !== 'string')) {
      judged.push(curve);
      continue;
    }
    const code = exempt[curveIndex] ?? (readings[0] as Mismatch);
    skipped.push({ label, reason: REASONS[code], code, curveIndex });
  }

  const candidates = curves.filter((_, i) => !exempt[i]);
  for (const [pointIndex, point] of points.entries()) {
    if (mismatches[pointIndex].length < candidates.length) continue;
    const note = describeUnanswered(candidates, mismatches[pointIndex]);
    checks.push({
      label: null,
      ...point,
      value: null,
      at: null,
      pass: false,
      marginal: false,
      note,
      curveIndex: null,
      pointIndex,
    });
  }
  const warnings = mergeWarnings(judged.flatMap((curve) => curve.warnings ?? []));
  return { pass: checks.every(({ pass }) => pass), checks, skipped, warnings };
}
