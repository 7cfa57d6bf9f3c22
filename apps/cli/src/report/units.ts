import { convertFrequency, MtfError, type Curve, type FrequencyScale, type FrequencyUnit } from '@mtf-kit/core';
import type { UnitFlags } from '../flags/output-flags.js';

const MICRONS_IN: Record<string, number | undefined> = { nm: 1e-3, um: 1, µm: 1, mm: 1e3 };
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

/** A curve with its frequencies, if it has any, in `unit`. The error names the flag that a conversion lacks. */
export function inUnit(curve: Curve, unit: string | undefined, flags: UnitFlags): Curve {
  const own = frequencyUnitOf(curve);
  if (unit === undefined || own === undefined || own === unit) return curve;
  try {
    return convertFrequency(curve, unit as FrequencyUnit, frequencyScale(flags));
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
