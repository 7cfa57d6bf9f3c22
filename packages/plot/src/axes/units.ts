import { checkPositive, isFrequencyUnit, unitFactor, unitRatio, type FrequencyScale } from '@mtf-kit/core';
import { checkText, type Check } from '../figure/options.js';

/** The unit that a figure shows, and what it takes to convert to it. */
export interface UnitOptions extends FrequencyScale {
  /** A unit of frequency such as 'cy/px', 'lw/ph' or 'cy/deg', or of length or angle such as 'um'. Default: the data's. */
  unit?: string;
}

export const UNIT_CHECKS: Record<keyof UnitOptions, Check> = {
  unit: checkText,
  pitch: checkPositive,
  pictureHeight: checkPositive,
  pictureRows: checkPositive,
  efl: checkPositive,
};

/** The part of a figure's options that core's conversions take. */
export function frequencyScale({ pitch, pictureHeight, pictureRows, efl }: UnitOptions): FrequencyScale {
  return { pitch, pictureHeight, pictureRows, efl };
}

/** The unit to show for an axis. One unit of frequency can serve a whole dashboard, so it leaves other axes alone. */
export function shownUnit(axis: string, own: string, { unit }: UnitOptions): string {
  return unit && (axis === 'frequency' || !isFrequencyUnit(unit)) ? unit : own;
}

/** How many of a unit make 1 cy/mm or 1 mm, where the options tell. */
export function perBase(unit: string, options: UnitOptions): number | undefined {
  if (!isFrequencyUnit(unit)) return unitRatio('mm', unit);
  try {
    return unitFactor('cy/mm', unit, frequencyScale(options));
  } catch {
    // A curve in cy/px needs no pitch until it meets one in another unit.
    return undefined;
  }
}
