import { checkChoice, checkOptions, checkRange, invalidOption } from '../model/check.js';
import { checkCurve, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { frequencyUnitOf } from '../units/convert-frequency.js';
import { showQuantity, unitFactor, unitRatio, type FrequencyScale } from '../units/units.js';
import { directionOf, ORIENTATIONS } from './role.js';
import { extentOf, interpolator } from './value-at.js';

/** One point of a specification: the MTF at `frequency` is at least `min`. */
export interface SpecificationPoint {
  frequency: number;
  /** A fraction, not per cent. */
  min: number;
  /** Of `frequency`. Default: that of the curve, or of the first MTF where there are several. */
  unit?: string | undefined;
  /** Holds only curves of this orientation. Sagittal is the same as x, and tangential as y. */
  orientation?: Curve['orientation'] | undefined;
  /** Holds only this range of distance from the axis, on either side, in the curve's own unit of field. */
  field?: readonly [from: number, to: number] | undefined;
}

export interface CheckedPoint extends SpecificationPoint {
  /** Undefined where the curve does not reach the frequency, or has a gap there. Such a point fails. */
  value: number | undefined;
  pass: boolean;
  /** Whether `min` lies inside the curve's band, so that the verdict could go either way. */
  marginal: boolean;
}

export interface SpecificationResult {
  /** Whether every point passes. */
  pass: boolean;
  /** In the specification's order. */
  points: CheckedPoint[];
  /** The curve's own, since a verdict is no better than its curve. */
  warnings: readonly MtfWarning[];
}

/** Why a point has nothing to say of a curve. */
export type Mismatch = 'other-frequency' | 'other-orientation' | 'no-orientation' | 'other-field' | 'no-field';

/** How a curve fares against one point. */
export interface Reading extends Pick<CheckedPoint, 'value' | 'pass' | 'marginal'> {
  /** The coordinate at which the curve was read. */
  at: number | undefined;
  note: string | undefined;
}

/** A file's frequency or field may have been rounded, or converted from another unit. */
const SAME = 1e-6;

/** A checked copy of a specification, without its undefined fields. */
export function readSpecification(specification: readonly SpecificationPoint[]): SpecificationPoint[] {
  if (!Array.isArray(specification) || specification.length === 0) {
    throw invalidOption('specification', specification, 'a list of at least one { frequency, min }');
  }
  return Array.from(specification, (point: SpecificationPoint, i): SpecificationPoint => {
    const name = `specification[${i}]`;
    checkOptions(name, point, ['frequency', 'min', 'unit', 'orientation', 'field']);
    const { unit, orientation, field } = point;
    if (unit !== undefined && typeof unit !== 'string')
      throw invalidOption(`${name}.unit`, unit, 'a unit such as "cy/mm"');
    if (orientation !== undefined) checkChoice(`${name}.orientation`, orientation, ORIENTATIONS);
    const isRange = Array.isArray(field) && field.length === 2 && field.every((end) => typeof end === 'number');
    if (field !== undefined && !(isRange && field[0] >= 0 && field[0] <= field[1])) {
      throw invalidOption(`${name}.field`, field, '[from, to], two distances from the axis with 0 ≤ from ≤ to');
    }
    return {
      frequency: checkRange(`${name}.frequency`, point.frequency, 0),
      min: checkRange(`${name}.min`, point.min, 0, 1),
      ...(unit !== undefined && { unit }),
      ...(orientation && { orientation }),
      ...(field && { field: [field[0], field[1]] }),
    };
  });
}

function isInField(place: number, [from, to]: readonly [number, number]): boolean {
  return Math.abs(place) >= from * (1 - SAME) && Math.abs(place) <= to * (1 + SAME);
}

/** Where a curve across the field may be lowest within a range: at its own points, or where it crosses the range's ends. */
function fieldPoints({ coords }: Curve, range: SpecificationPoint['field']): number[] {
  const own = [...coords].filter(Number.isFinite);
  if (!range) return own;
  const [first, last] = extentOf([{ coords, values: coords }]);
  const ends = range.flatMap((end) => [-end, end]).filter((end) => end > first && end < last);
  return [...own.filter((place) => isInField(place, range)), ...ends];
}

/** The coordinates at which a curve must meet a point. `focus` is in µm. */
function placesToRead(
  curve: Curve,
  point: SpecificationPoint,
  scale: FrequencyScale,
  focus: number,
): number[] | Mismatch {
  const { axis, orientation, fixed } = curve;
  if (point.orientation && directionOf(point.orientation) !== directionOf(orientation)) {
    return orientation ? 'other-orientation' : 'no-orientation';
  }
  if (point.field && axis !== 'field') {
    if (!fixed?.field) return 'no-field';
    if (!isInField(fixed.field.value, point.field)) return 'other-field';
  }
  if (axis !== 'frequency' && !fixed?.frequency) return 'other-frequency';
  const own = frequencyUnitOf(curve) ?? '';
  const frequency = point.frequency * unitFactor(point.unit ?? own, own, scale);
  if (axis === 'frequency') return [frequency];
  if (!(Math.abs((fixed?.frequency?.value ?? NaN) - frequency) <= SAME * frequency)) return 'other-frequency';
  // Zero is the image plane in any unit, dioptres included.
  if (axis === 'focus') return [focus && focus * (unitRatio('um', curve.unit) ?? NaN)];
  const places = fieldPoints(curve, point.field);
  return places.length === 0 && point.field ? 'other-field' : places;
}

/** The lowest of a curve's values at some places. No verdict may rest on a missing value, so one gap spoils it. */
function lowest({ coords }: Curve, values: Float64Array, places: number[]): { value: number; at: number } | undefined {
  const valueAt = interpolator({ coords, values });
  const readings = places.map((at) => ({ value: valueAt(at), at }));
  if (readings.length === 0 || readings.some(({ value }) => Number.isNaN(value))) return undefined;
  return readings.reduce((a, b) => (b.value < a.value ? b : a));
}

/** Why a curve has no value at some places. */
function describeReach(curve: Curve, places: number[]): string {
  const [from, to] = extentOf([curve]);
  if (!(from <= to)) return 'the curve is empty';
  if (places.every((place) => place >= from && place <= to)) return 'the curve has a gap there';
  return `the curve spans ${showQuantity(from, '')} to ${showQuantity(to, curve.unit)}`;
}

/** Holds one MTF to one point. This is the only place where a value is set against a limit. `focus` is in µm. */
export function readPoint(
  curve: Curve,
  point: SpecificationPoint,
  scale: FrequencyScale,
  focus = 0,
): Reading | Mismatch {
  const places = placesToRead(curve, point, scale, focus);
  if (typeof places === 'string') return places;
  const { value, at } = lowest(curve, curve.values, places) ?? {};
  const [low, high] = [curve.band?.low, curve.band?.high].map((edge) => edge && lowest(curve, edge, places)?.value);
  const passes = (mtf: number | undefined): boolean => mtf !== undefined && mtf >= point.min;
  const marginal = passes(high) && !passes(low);

  const notes = [
    curve.axis === 'focus' && `at focus ${showQuantity(focus, 'um')}`,
    curve.axis === 'field' && at !== undefined && `lowest, at field ${showQuantity(at, curve.unit)}`,
    value === undefined && `not reached: ${describeReach(curve, places)}`,
    marginal && `marginal: its band spans ${low?.toFixed(3) ?? '?'} to ${high?.toFixed(3)}`,
  ];
  return { value, at, pass: passes(value), marginal, note: notes.filter(Boolean).join('; ') || undefined };
}

/**
 * Gives pass or fail for each point of a specification, on one curve of MTF against frequency or against field, whatever
 * its role. A point that is for another frequency, orientation or field than the curve's fails. For the curves of a
 * whole lens, use `judgeCurves`.
 */
export function checkSpecification(curve: Curve, specification: readonly SpecificationPoint[]): SpecificationResult {
  checkCurve(curve);
  if (curve.axis !== 'frequency' && curve.axis !== 'field') {
    throw invalidOption('curve.axis', curve.axis, '"frequency" or "field"');
  }
  if (!isModulation(curve)) throw invalidOption('curve.quantity', curve.quantity, '"mtf"');
  const points = readSpecification(specification).map((point): CheckedPoint => {
    const reading = readPoint(curve, point, {});
    if (typeof reading === 'string') return { ...point, value: undefined, pass: false, marginal: false };
    return { ...point, value: reading.value, pass: reading.pass, marginal: reading.marginal };
  });
  return { pass: points.every(({ pass }) => pass), points, warnings: mergeWarnings(curve.warnings) };
}
