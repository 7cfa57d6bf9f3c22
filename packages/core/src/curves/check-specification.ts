import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { checkOptions, checkRange, invalidOption } from '../model/check.js';
import { checkCurve, isModulation } from '../model/curve-points.js';
import { valueAt } from './value-at.js';

/** One demand of a specification: the MTF at `frequency` is at least `min`. */
export interface SpecificationPoint {
  /** In the unit of the curve that is checked. */
  frequency: number;
  /** A fraction, not per cent. */
  min: number;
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

/**
 * A curve's MTF at a frequency. A curve across the field has one frequency, and is as good as its worst point.
 * No verdict may rest on a missing value, so here a gap is not bridged.
 */
function modulationAt(curve: Curve, frequency: number): number | undefined {
  const missing = Float64Array.from(curve.values, (value) => Number(!Number.isFinite(value)));
  if (curve.axis === 'frequency') {
    return valueAt({ ...curve, values: missing }, frequency) ? undefined : valueAt(curve, frequency);
  }
  const isOwnFrequency = Math.abs((curve.fixed?.frequency?.value ?? NaN) - frequency) <= 1e-9 * frequency;
  const isWhole = missing.length > 0 && !missing.includes(1);
  return isOwnFrequency && isWhole ? curve.values.reduce((a, b) => Math.min(a, b)) : undefined;
}

/**
 * Gives pass or fail for each point of a specification, on a curve of MTF against frequency or against field.
 * Against field, the whole field must pass, and only the curve's own `fixed.frequency` can.
 */
export function checkSpecification(curve: Curve, specification: readonly SpecificationPoint[]): SpecificationResult {
  checkCurve(curve);
  if (curve.axis !== 'frequency' && curve.axis !== 'field') {
    throw invalidOption('curve.axis', curve.axis, '"frequency" or "field"');
  }
  if (!isModulation(curve)) throw invalidOption('curve.quantity', curve.quantity, '"mtf"');
  if (!Array.isArray(specification) || specification.length === 0) {
    throw invalidOption('specification', specification, 'a list of at least one { frequency, min }');
  }
  const points = Array.from(specification, (point: SpecificationPoint, i): CheckedPoint => {
    checkOptions(`specification[${i}]`, point, ['frequency', 'min']);
    const frequency = checkRange(`specification[${i}].frequency`, point.frequency, 0);
    const min = checkRange(`specification[${i}].min`, point.min, 0, 1);
    const read = (values = curve.values): number | undefined => modulationAt({ ...curve, values }, frequency);
    const passes = (value: number | undefined): boolean => value !== undefined && value >= min;
    const marginal = passes(read(curve.band?.high)) && !passes(read(curve.band?.low));
    return { frequency, min, value: read(), pass: passes(read()), marginal };
  });
  return { pass: points.every(({ pass }) => pass), points, warnings: mergeWarnings(curve.warnings) };
}
