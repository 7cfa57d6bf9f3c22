import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { Bounds } from './lattice.js';

/** The extent of a map's valid samples, in the unit of its axes. */
export interface Footprint extends Bounds {
  readonly longestChord: number;
  /** The pupil's width. A round rim may miss a sample on both sides, which its longest chord does not. */
  readonly diameter: number;
}

export function footprint({ data, x, y }: Grid): Footprint {
  const ends: { left: number; right: number; y: number }[] = [];
  y.forEach((height, row) => {
    const values = data.subarray(row * x.length, (row + 1) * x.length);
    const isValid = (value: number): boolean => !Number.isNaN(value);
    const first = values.findIndex(isValid);
    if (first >= 0) ends.push({ left: x[first], right: x[values.findLastIndex(isValid)], y: height });
  });
  let longestSquared = 0;
  for (const a of ends)
    for (const b of ends) longestSquared = Math.max(longestSquared, (a.right - b.left) ** 2 + (a.y - b.y) ** 2);
  const left = ends.reduce((least, end) => Math.min(least, end.left), Infinity);
  const right = ends.reduce((most, end) => Math.max(most, end.right), -Infinity);
  const longestChord = Math.sqrt(longestSquared);
  const diameter = longestChord < right - left + 2.05 * meanStep(x) ? longestChord : right - left;
  return { left, right, bottom: ends[0].y, top: ends[ends.length - 1].y, longestChord, diameter };
}
