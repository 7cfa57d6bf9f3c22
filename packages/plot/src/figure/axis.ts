import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';
import type { NumberFormat } from './words.js';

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
  /** Of its ticks and readings, where the options gave one. */
  format?: NumberFormat;
}

/** A d3 scale from values to a figure's pixels. */
export type Scale = ScaleContinuousNumeric<number, number>;

export function scaleOf({ scale, domain, pixels }: Pick<Axis, 'scale' | 'domain' | 'pixels'>): Scale {
  return (scale === 'log' ? scaleLog(domain, pixels) : scaleLinear(domain, pixels)).unknown(NaN);
}

/** Whether a value lies in a range, give or take rounding. */
export function isWithin(value: number, [low, high]: Range): boolean {
  return value >= low - 1e-9 * Math.abs(low) && value <= high + 1e-9 * Math.abs(high);
}

/** The least and greatest finite values above `floor`, or undefined when there are none. */
export function finiteRange(lists: readonly ArrayLike<number>[], floor = -Infinity): [number, number] | undefined {
  let low = Infinity;
  let high = -Infinity;
  for (const given of lists) {
    // A whole grid comes through here, so this is a plain loop over one kind of array.
    const list = given instanceof Float64Array ? given : Float64Array.from(given);
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (value < low && value > floor) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return low <= high ? [low, high] : undefined;
}
