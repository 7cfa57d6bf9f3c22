import type { Range } from '../figure/axis.js';
import type { NumberFormat } from '../figure/words.js';
import { LEVELS, type Colormap } from './colormaps.js';

/** How values become colours. */
export interface ColorScale {
  colormap: Colormap;
  /** The fractions of the colour map between which a bar runs. Default: all of it. */
  part?: Range;
  /** The values at the two ends of the colour map. */
  range: Range;
  /** The fraction of the range is raised to this power. */
  power: number;
  log: boolean;
  /** Of the bar's ticks. */
  format?: NumberFormat;
}

/** How far along the colour map each value lies, 0 at its start and 1 at its end, written in its place. NaN stays NaN. */
function toFractions({ range, power, log }: ColorScale, values: Float64Array): void {
  // This runs for every pixel, so each case has a plain loop of its own.
  const { length } = values;
  const low = range[0];
  const perUnit = 1 / (log ? Math.log(range[1] / low) : range[1] - low);
  if (log) for (let i = 0; i < length; i++) values[i] = values[i] <= low ? 0 : Math.log(values[i] / low) * perUnit;
  else for (let i = 0; i < length; i++) values[i] = values[i] <= low ? 0 : (values[i] - low) * perUnit;
  if (log || power === 1) return;
  if (power === 0.5) for (let i = 0; i < length; i++) values[i] = Math.sqrt(values[i]);
  else for (let i = 0; i < length; i++) values[i] **= power;
}

/** How far along the colour map a value lies, from 0 to 1. */
export function colorFraction(scale: ColorScale, value: number): number {
  const values = Float64Array.of(value);
  toFractions(scale, values);
  return Math.min(1, values[0]);
}

/** Writes the palette index of each value to `levels` from `start` on, and spoils `values`. NaN gets the transparent one. */
export function writeLevels(scale: ColorScale, values: Float64Array, levels: Uint8Array, start = 0): void {
  toFractions(scale, values);
  const { length } = values;
  const top = LEVELS - 1;
  for (let i = 0; i < length; i++) {
    const fraction = values[i];
    levels[start + i] = fraction < 1 ? (fraction * top + 0.5) | 0 : fraction >= 1 ? top : top + 1;
  }
}
