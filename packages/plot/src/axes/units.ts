import { checkPositive, convertFrequency, MtfError, type FrequencyUnit } from '@mtf-kit/core';
import { checkText, type Check } from '../figure/options.js';

/** The unit that a figure shows, and what it takes to convert to it. */
export interface UnitOptions {
  /** 'cy/mm', 'cy/px', 'lw/ph' or 'cy/mrad' for frequencies; 'nm', 'um' or 'mm' for lengths. Default: the data's. */
  unit?: string;
  /** Pixel pitch in µm, for cy/px and the Nyquist frequency. */
  pitch?: number;
  /** In mm, for lw/ph. */
  pictureHeight?: number;
  /** The picture height in pixels, for lw/ph from cy/px. */
  pictureRows?: number;
  /** Focal length in mm, for cy/mrad. */
  efl?: number;
}

export const UNIT_CHECKS: Record<keyof UnitOptions, Check> = {
  unit: checkText,
  pitch: checkPositive,
  pictureHeight: checkPositive,
  pictureRows: checkPositive,
  efl: checkPositive,
};

const MM_IN: Record<string, number | undefined> = { nm: 1e6, um: 1e3, µm: 1e3, mm: 1 };

export function isFrequencyUnit(unit: string): boolean {
  return /^(cy|lw|lp)\//.test(unit);
}

/** What to multiply a value in the unit `from` by, to have it in the unit `to`. */
export function unitFactor(from: string, to: string, options: UnitOptions): number {
  if (from === to) return 1;
  if (isFrequencyUnit(from) && isFrequencyUnit(to)) {
    const { pitch, pictureHeight, pictureRows, efl } = options;
    const one = Float64Array.of(1);
    const unit = (to === 'lp/mm' ? 'cy/mm' : to) as FrequencyUnit;
    const curve = { label: '', coords: one, values: one, axis: 'frequency', unit: from } as const;
    return convertFrequency(curve, unit, { pitch, pictureHeight, pictureRows, efl }).coords[0];
  }
  const factor = (MM_IN[to] ?? NaN) / (MM_IN[from] ?? NaN);
  if (factor) return factor;
  throw new MtfError('invalid-option', `unit: there is no conversion from "${from}" to "${to}".`);
}

/** How many of a unit make 1 cy/mm or 1 mm, where the options tell. */
export function perBase(unit: string, options: UnitOptions): number | undefined {
  if (!isFrequencyUnit(unit)) return MM_IN[unit];
  try {
    return unitFactor('cy/mm', unit, options);
  } catch {
    // A curve in cy/px needs no pitch until it meets one in another unit.
    return undefined;
  }
}
