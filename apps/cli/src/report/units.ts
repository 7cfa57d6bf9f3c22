import { convertFrequency, MtfError, type Curve, type FrequencyScale, type FrequencyUnit } from '@mtf-kit/core';
import type { UnitFlags } from '../flags/output-flags.js';

const MICRONS_IN: Record<string, number | undefined> = { nm: 1e-3, um: 1, µm: 1, mm: 1e3, cm: 1e4, in: 25_400, m: 1e6 };
const MRAD_PER_DEGREE = (1000 * Math.PI) / 180;
const MRAD_IN: Record<string, number | undefined> = {
  mrad: 1,
  rad: 1000,
  deg: MRAD_PER_DEGREE,
  arcmin: MRAD_PER_DEGREE / 60,
  arcsec: MRAD_PER_DEGREE / 3600,
};
const CYCLES_IN: Record<string, number | undefined> = { cy: 1, lw: 1 / 2, rad: 1 / (2 * Math.PI) };
const NEEDS: Record<string, string | undefined> = {
  pitch: '--pitch or --pixel-pitch, the pixel pitch in µm',
  pictureHeight: '--picture-height in mm, or --picture-rows with --pixel-pitch',
  efl: '--efl, the focal length in mm',
};

export function frequencyScale({ pixelPitch, pitch, pictureHeight, pictureRows, efl }: UnitFlags): FrequencyScale {
  return { pitch: pixelPitch ?? pitch, pictureHeight, pictureRows, efl };
}

/** The unit of a curve's frequencies, or of the one frequency that it was taken at. */
export function frequencyUnitOf(curve: Curve): string | undefined {
  return curve.axis === 'frequency' ? curve.unit : curve.fixed?.frequency?.unit;
}

/** The one of core's four units that a file's own, such as cy/um or cy/deg, is a fixed multiple of. */
export function standardUnit(own: string): { unit: string; factor: number } {
  const [counted, per] = own.split('/');
  const cycles = CYCLES_IN[counted];
  const [microns, mrad] = [MICRONS_IN[per], MRAD_IN[per]];
  if (cycles && microns) return { unit: 'cy/mm', factor: (1000 * cycles) / microns };
  if (cycles && mrad) return { unit: 'cy/mrad', factor: cycles / mrad };
  if (cycles && per === 'px') return { unit: 'cy/px', factor: cycles };
  return cycles && per === 'ph' ? { unit: 'lw/ph', factor: 2 * cycles } : { unit: own, factor: 1 };
}

function rescaled(curve: Curve, unit: string, factor: number): Curve {
  if (factor === 1) return curve;
  const { axis, coords, fixed } = curve;
  if (axis === 'frequency') return { ...curve, unit, coords: coords.map((coord) => coord * factor) };
  return { ...curve, fixed: { ...fixed, frequency: { value: (fixed?.frequency?.value ?? NaN) * factor, unit } } };
}

/** A curve with its frequencies, if it has any, in `unit`. The error names the flag that a conversion lacks. */
export function inUnit(curve: Curve, unit: string | undefined, flags: UnitFlags): Curve {
  const own = frequencyUnitOf(curve);
  if (unit === undefined || own === undefined || own === unit) return curve;
  const [from, to] = [own, unit].map(standardUnit);
  try {
    const standard = rescaled(curve, from.unit, from.factor);
    return rescaled(convertFrequency(standard, to.unit as FrequencyUnit, frequencyScale(flags)), unit, 1 / to.factor);
  } catch (cause) {
    const needed = cause instanceof MtfError && NEEDS[cause.message.split(' ')[0]];
    if (!needed) throw new MtfError('invalid-option', `There is no conversion from "${own}" to ${unit}.`, { cause });
    throw new MtfError('missing-option', `Converting ${own} to ${unit} needs ${needed}.`, { cause });
  }
}

/** One frequency in another unit. */
export function convertValue(frequency: number, from: string, to: string | undefined, flags: UnitFlags): number {
  const coords = Float64Array.of(frequency);
  return inUnit({ label: '', coords, values: coords, axis: 'frequency', unit: from }, to, flags).coords[0];
}

/** What to multiply a length in `from` by, to have it in `to`. NaN unless the units are the same or both lengths. */
export function lengthFactor(from: string, to: string): number {
  return from === to ? 1 : (MICRONS_IN[from] ?? NaN) / (MICRONS_IN[to] ?? NaN);
}
