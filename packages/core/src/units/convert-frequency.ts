import { invalidOption } from '../model/check.js';
import { checkCurve } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { isFrequencyUnit, unitFactor, type FrequencyScale } from './units.js';

/** The usual units: cycles per millimetre, per pixel and per milliradian, and line widths per picture height. */
export const FREQUENCY_UNITS = ['cy/mm', 'cy/px', 'lw/ph', 'cy/mrad'] as const;
export type FrequencyUnit = (typeof FREQUENCY_UNITS)[number];

/** The unit of a curve's frequencies, or of the one frequency that it was taken at. */
export function frequencyUnitOf(curve: Curve): string | undefined {
  return curve.axis === 'frequency' ? curve.unit : curve.fixed?.frequency?.unit;
}

/** A curve with its coordinates in another unit of length, angle or frequency. It shares its values with `curve`. */
export function convertCoords(curve: Curve, unit: string, scale: FrequencyScale = {}): Curve {
  checkCurve(curve);
  if (curve.unit === unit) return curve;
  const factor = unitFactor(curve.unit, unit, scale);
  return { ...curve, unit, coords: Float64Array.from(curve.coords, (coord) => coord * factor) };
}

/**
 * A copy of a curve with its frequencies in another unit: one of `FREQUENCY_UNITS`, or any other such as cy/um or
 * cy/deg. On a curve along focus or field, the frequency that it was taken at (`fixed.frequency`) is converted.
 */
export function convertFrequency(curve: Curve, unit: FrequencyUnit | (string & {}), scale: FrequencyScale = {}): Curve {
  checkCurve(curve);
  const own = frequencyUnitOf(curve);
  if (own === undefined) throw invalidOption('curve.axis', curve.axis, '"frequency", unless it has a fixed.frequency');
  const expected = `a unit of frequency, such as ${FREQUENCY_UNITS.join(', ')}, cy/um or cy/deg`;
  if (!isFrequencyUnit(unit)) throw invalidOption('unit', unit, expected);
  if (!isFrequencyUnit(own)) throw invalidOption('curve.unit', own, expected);

  const factor = unitFactor(own, unit, scale);
  const { band, fixed } = curve;
  const copy: Curve = {
    ...curve,
    coords: Float64Array.from(curve.coords),
    values: Float64Array.from(curve.values),
    ...(band && { band: { low: Float64Array.from(band.low), high: Float64Array.from(band.high) } }),
  };
  if (curve.axis === 'frequency') return { ...copy, coords: copy.coords.map((frequency) => frequency * factor), unit };
  return { ...copy, fixed: { ...fixed, frequency: { value: (fixed?.frequency?.value ?? NaN) * factor, unit } } };
}
