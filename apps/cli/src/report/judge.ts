import { checkSpecification, valueAt, type Curve } from '@mtf-kit/core';
import type { UnitFlags } from '../flags/output-flags.js';
import { extent, isIdeal, isModulation } from './curve-kinds.js';
import { showFixed, showNumber, showQuantity } from './numbers.js';
import { convertValue, frequencyUnitOf, lengthFactor } from './units.js';
import { withUnit, type Demand } from '../flags/specification.js';

export type JudgeFlags = UnitFlags & { unit?: string; focus?: number; only?: string[] };

/** One curve against one demand. */
export interface Verdict extends Required<Demand> {
  /** The curve's. Null where no curve has the demand's frequency. */
  label: string | null;
  /** Null where the curve does not reach. Such a verdict is a failure. */
  value: number | null;
  pass: boolean;
  note?: string;
}

/** A file's frequency may be rounded, or may have been converted. */
const SAME_FREQUENCY = 1e-6;
/** In µm. */
const SAME_FOCUS = 0.005;

/** Why a curve is not held to any demand, if it is not. */
export function exemption(curve: Curve, { focus, only }: JudgeFlags): string | undefined {
  if (!isModulation(curve) || curve.axis === 'position') return 'not an MTF';
  if (isIdeal(curve) && !only?.some((label) => isIdeal({ label }))) return 'theoretical or diffraction limit';
  const plane = curve.fixed?.focus;
  if (focus && !plane && curve.axis !== 'focus') return 'no focus stated, and --focus asks for one';
  const isElsewhere =
    focus !== undefined && plane && !(Math.abs(plane.value * lengthFactor(plane.unit, 'um') - focus) <= SAME_FOCUS);
  return isElsewhere ? 'at another focus' : undefined;
}

function reach(curve: Curve): string {
  const [from, to] = extent([curve]);
  return from <= to ? `the curve spans ${showNumber(from)} to ${showQuantity(to, curve.unit)}` : 'the curve is empty';
}

/** A curve's MTF at a frequency in its own unit, with a word on how it was found. */
function measure(
  curve: Curve,
  frequency: number,
  min: number,
  { focus = 0 }: JudgeFlags,
): { value?: number; note?: string } {
  if (curve.axis === 'focus') {
    const plane = focus / lengthFactor(curve.unit, 'um');
    const value = Number.isNaN(plane) ? undefined : valueAt(curve, plane);
    return { value, note: `at focus ${showQuantity(focus, 'um')}${value === undefined ? `: ${reach(curve)}` : ''}` };
  }
  const [{ value, marginal }] = checkSpecification(curve, [{ frequency, min }]).points;
  if (value === undefined) return { note: `not reached: ${reach(curve)}` };
  if (curve.axis === 'field') {
    return { value, note: `lowest, at field ${showQuantity(curve.coords[curve.values.indexOf(value)], curve.unit)}` };
  }
  if (!marginal || !curve.band) return { value };
  const [low, high] = [curve.band.low, curve.band.high].map((values) =>
    showFixed(valueAt({ ...curve, values }, frequency)),
  );
  return { value, note: `marginal: its band spans ${low} to ${high}` };
}

/** A curve against a demand. Undefined when it runs along field or focus at another frequency. */
function judgeCurve(curve: Curve, given: Demand, flags: JudgeFlags): Verdict | undefined {
  const unit = frequencyUnitOf(curve);
  if (unit === undefined) return undefined;
  const demand = withUnit(given, flags.toUnit ?? flags.unit, unit);
  const asked = convertValue(demand.frequency, demand.unit, unit, flags);
  const frequency = curve.axis === 'frequency' ? asked : (curve.fixed?.frequency?.value ?? NaN);
  if (!(Math.abs(frequency - asked) <= SAME_FREQUENCY * asked)) return undefined;
  const { value = null, note } = measure(curve, frequency, demand.min, flags);
  return { label: curve.label, ...demand, value, pass: value !== null && value >= demand.min, note };
}

/** Each of `curves` against each demand. A demand that none of them speaks to is a failure of its own. */
export function judge(
  curves: readonly Curve[],
  demands: readonly Demand[],
  flags: JudgeFlags,
): { verdicts: Verdict[]; judged: Set<Curve> } {
  const byCurve = curves.map((curve) => demands.map((demand) => judgeCurve(curve, demand, flags)));
  const held = new Set(
    curves.flatMap(({ fixed }) =>
      fixed?.frequency ? showQuantity(fixed.frequency.value, fixed.frequency.unit, 6) : [],
    ),
  );
  const note = held.size > 0 ? `not measured: the file has ${[...held].join(', ')}` : 'the file states no frequency';
  const unmet = demands
    .filter((_, k) => byCurve.every((verdicts) => verdicts[k] === undefined))
    .map((demand): Verdict => {
      const full = withUnit(demand, flags.toUnit ?? flags.unit, frequencyUnitOf(curves[0]));
      return { label: null, ...full, value: null, pass: false, note };
    });
  return {
    verdicts: [...byCurve.flat().filter((verdict) => verdict !== undefined), ...unmet],
    judged: new Set(curves.filter((_, i) => byCurve[i].some(Boolean))),
  };
}
