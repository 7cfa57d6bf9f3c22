import { scaleLinear, scaleLog } from 'd3-scale';

/** From a lower value to a higher one. */
export type Range = readonly [number, number];
export type ScaleType = 'linear' | 'log';

/** What an axis measures. */
export interface Measure {
  /** 'frequency', 'focus', 'field', 'position', 'pupil', or a curve's quantity. */
  name: string;
  unit: string;
  /** As printed beside the axis. */
  label: string;
  /** How many of `unit` make 1 cy/mm or 1 mm, where that is known. */
  perBase?: number;
}

export interface Axis extends Measure {
  scale: ScaleType;
  domain: Range;
  /** The pixels at which the domain starts and ends. */
  pixels: readonly [number, number];
}

/** From values to pixels, and back. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
}

export function scaleOf({ scale, domain, pixels }: Pick<Axis, 'scale' | 'domain' | 'pixels'>): Scale {
  return scale === 'log' ? scaleLog(domain, pixels) : scaleLinear(domain, pixels);
}

/** Whether a value lies in a range, give or take rounding. */
export function isWithin(value: number, [low, high]: Range): boolean {
  return value >= low - 1e-9 * Math.abs(low) && value <= high + 1e-9 * Math.abs(high);
}
