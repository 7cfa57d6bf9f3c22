import type { Curve } from '../model/curve.js';
import { checkFinite } from '../model/check.js';
import { ascendingPoints } from '../model/curve-points.js';

/**
 * A curve's value at `coord` (in the curve's own unit), linear between its points.
 * Undefined outside the curve: nothing is extrapolated.
 */
export function valueAt(curve: Curve, coord: number): number | undefined {
  const points = ascendingPoints(curve);
  checkFinite('coord', coord);
  // A change of unit must not round the last point out of reach.
  const rounding = 1e-12 * Math.abs(coord);
  const next = points.findIndex(([x]) => x >= coord - rounding);
  if (next < 0) return undefined;
  const [x1, y1] = points[next];
  if (x1 <= coord + rounding) return y1;
  if (next === 0) return undefined;
  const [x0, y0] = points[next - 1];
  return y0 + ((y1 - y0) * (coord - x0)) / (x1 - x0);
}
