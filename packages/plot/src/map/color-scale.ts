import type { Range } from '../axes/axis.js';
import { LEVELS, type Colormap } from './colormaps.js';

/** How values become colours. */
export interface ColorScale {
  colormap: Colormap;
  /** The values at the two ends of the colour map. */
  range: Range;
  /** The fraction of the range is raised to this power. */
  power: number;
  log: boolean;
}

/** How far along the colour map a value lies, from 0 to 1. */
export function colorFraction({ range, power, log }: ColorScale, value: number): number {
  const low = range[0];
  const high = range[1];
  if (value <= low) return 0;
  if (value >= high) return 1;
  if (log) return Math.log(value / low) / Math.log(high / low);
  const fraction = (value - low) / (high - low);
  // A general power costs ten times as much as these two.
  return power === 1 ? fraction : power === 0.5 ? Math.sqrt(fraction) : fraction ** power;
}

/** Writes the palette index of each value to `levels`. NaN gets the transparent one. */
export function writeLevels(scale: ColorScale, values: Float64Array, levels: Uint8Array): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    levels[i] = Number.isNaN(value) ? LEVELS : colorFraction(scale, value) * (LEVELS - 1) + 0.5;
  }
}
