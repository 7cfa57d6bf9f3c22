import {
  convertFrequency,
  frequencyUnitOf,
  unitFactor,
  type Curve,
  type FrequencyScale,
  type SpecificationPoint,
} from '@mtf-kit/core';
import type { UnitFlags } from '../flags/output-flags.js';
import type { PointWithUnit } from '../flags/specification.js';
import type { Report } from './report.js';

/** The flags that tie frequency units together. */
export const SCALE_FLAGS = ['pixelPitch', 'pictureHeight', 'pictureRows', 'efl'] as const;

export function frequencyScale({ pixelPitch, pitch, pictureHeight, pictureRows, efl }: UnitFlags): FrequencyScale {
  return { pitch: pixelPitch ?? pitch, pictureHeight, pictureRows, efl };
}

/** A curve with its frequencies, if it has any, in `unit`. */
export function inUnit(curve: Curve, unit: string | undefined, flags: UnitFlags): Curve {
  const own = frequencyUnitOf(curve);
  if (unit === undefined || own === undefined || own === unit) return curve;
  return convertFrequency(curve, unit, frequencyScale(flags));
}

/** One frequency in another unit. */
export function convertValue(frequency: number, from: string, to: string | undefined, flags: UnitFlags): number {
  return frequency * unitFactor(from, to ?? from, frequencyScale(flags));
}

/** Points with their frequencies in `unit`, which they then do not state. */
export function specificationIn(
  unit: string,
  points: readonly PointWithUnit[],
  flags: UnitFlags,
): SpecificationPoint[] {
  return points.map(({ unit: own, ...point }) => ({
    ...point,
    frequency: convertValue(point.frequency, own, unit, flags),
  }));
}

/** The units of the frequencies that curves have. */
export function frequencyUnits(curves: readonly Curve[]): string[] {
  return [...new Set(curves.flatMap((curve) => frequencyUnitOf(curve) ?? []))];
}

/** Takes off a report's `ignored` the flags on which a conversion from any of `from` to any of `to` depends. */
export function afterConversion<T extends Report>(report: T, from: string[], to: string[], flags: UnitFlags): T {
  const factors = (given: UnitFlags): string => {
    try {
      return from.flatMap((a) => to.map((b) => convertValue(1, a, b, given))).join();
    } catch {
      return 'no conversion';
    }
  };
  const ignored = report.ignored?.filter((key) => factors({ ...flags, [key]: undefined }) === factors(flags));
  return { ...report, ignored };
}
