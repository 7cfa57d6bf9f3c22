import type { Curve } from '../model/curve.js';
import { checkChoice, checkOptions, checkPositive, invalidOption } from '../model/check.js';
import { checkCurve } from '../model/curve-points.js';

/** Cycles per millimetre, per pixel and per milliradian, and line widths per picture height. */
export const FREQUENCY_UNITS = ['cy/mm', 'cy/px', 'lw/ph', 'cy/mrad'] as const;
export type FrequencyUnit = (typeof FREQUENCY_UNITS)[number];

/** What ties the frequency units together. Only those that a conversion uses are needed. */
export interface FrequencyScale {
  /** Pixel pitch in µm, for cy/px. */
  pitch?: number;
  /** In mm, for lw/ph. */
  pictureHeight?: number;
  /** The picture height in pixels: with it, cy/px and lw/ph convert into each other without a pitch. */
  pictureRows?: number;
  /** Focal length in mm, for cy/mrad. */
  efl?: number;
}

/** What to multiply a frequency in the unit `from` by, to have it in the unit `to`. */
export function frequencyFactor(from: string, to: FrequencyUnit, scale: FrequencyScale): number {
  checkChoice('unit', to, FREQUENCY_UNITS);
  checkOptions('the frequency scale', scale, ['pitch', 'pictureHeight', 'pictureRows', 'efl']);
  for (const [name, value] of Object.entries(scale)) if (value !== undefined) checkPositive(name, value);
  const source = checkChoice('curve.unit', from === 'lp/mm' ? 'cy/mm' : from, FREQUENCY_UNITS);
  const { pictureRows = NaN, efl = NaN } = scale;
  if (source === to) return 1;
  if (pictureRows && source === 'cy/px' && to === 'lw/ph') return 2 * pictureRows;
  if (pictureRows && source === 'lw/ph' && to === 'cy/px') return 1 / (2 * pictureRows);

  const pitch = scale.pitch ?? (1000 * (scale.pictureHeight ?? NaN)) / pictureRows;
  const pictureHeight = scale.pictureHeight ?? (pictureRows * pitch) / 1000;
  const perCyclePerMm = (unit: FrequencyUnit): number => {
    if (unit === 'cy/mm') return 1;
    const [factor, name, needed] = {
      'cy/px': [pitch / 1000, 'pitch', 'the pixel pitch in µm'] as const,
      'lw/ph': [2 * pictureHeight, 'pictureHeight', 'the picture height in mm'] as const,
      'cy/mrad': [efl / 1000, 'efl', 'the focal length in mm'] as const,
    }[unit];
    if (!factor) throw invalidOption(name, undefined, `${needed} to convert ${from} to ${to}`);
    return factor;
  };
  return perCyclePerMm(to) / perCyclePerMm(source);
}

/**
 * The same curve with its frequencies in another unit. On a curve along focus or field, the frequency that it was
 * taken at (`fixed.frequency`) is converted.
 */
export function convertFrequency(curve: Curve, unit: FrequencyUnit, scale: FrequencyScale = {}): Curve {
  checkCurve(curve);
  const { band, fixed } = curve;
  const copy: Curve = {
    ...curve,
    coords: Float64Array.from(curve.coords),
    values: Float64Array.from(curve.values),
    ...(band && { band: { low: Float64Array.from(band.low), high: Float64Array.from(band.high) } }),
  };
  if (curve.axis === 'frequency') {
    const factor = frequencyFactor(curve.unit, unit, scale);
    return { ...copy, coords: copy.coords.map((frequency) => frequency * factor), unit };
  }
  if (!fixed?.frequency) throw invalidOption('curve.axis', curve.axis, '"frequency", unless it has a fixed.frequency');
  const value = fixed.frequency.value * frequencyFactor(fixed.frequency.unit, unit, scale);
  return { ...copy, fixed: { ...fixed, frequency: { value, unit } } };
}
