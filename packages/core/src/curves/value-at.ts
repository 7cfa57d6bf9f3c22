import { checkFinite } from '../model/check.js';
import { checkCurve } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';

/** A change of unit must not round a curve's last point out of reach, so coordinates this close are the same. */
const ROUNDING = 1e-12;

/**
 * A curve as a function of its coordinate: linear between its points, which may come in any order, and NaN outside
 * them. It is NaN beside a missing value too, unless `gaps` is 'bridge'. Each call takes logarithmic time.
 */
export function interpolator(
  curve: Pick<Curve, 'coords' | 'values'>,
  gaps: 'keep' | 'bridge' = 'keep',
): (coord: number) => number {
  checkCurve(curve);
  const { coords, values } = curve;
  const order: number[] = [];
  for (let i = 0; i < coords.length; i++) {
    if (Number.isFinite(coords[i]) && (gaps === 'keep' || Number.isFinite(values[i]))) order.push(i);
  }
  order.sort((a, b) => coords[a] - coords[b]);
  const valueOf = (i: number): number => (Number.isFinite(values[i]) ? values[i] : NaN);

  return (coord) => {
    const slack = ROUNDING * Math.abs(coord);
    let [next, end] = [0, order.length];
    while (next < end) {
      const middle = (next + end) >> 1;
      if (coords[order[middle]] < coord - slack) next = middle + 1;
      else end = middle;
    }
    if (next === order.length || !Number.isFinite(coord)) return NaN;
    const b = order[next];
    if (coords[b] <= coord + slack) return valueOf(b);
    if (next === 0) return NaN;
    const a = order[next - 1];
    return valueOf(a) + ((valueOf(b) - valueOf(a)) * (coord - coords[a])) / (coords[b] - coords[a]);
  };
}

/**
 * A curve's value at `coord` (in the curve's own unit), linear between its points.
 * Undefined outside the curve: nothing is extrapolated.
 */
export function valueAt(curve: Curve, coord: number): number | undefined {
  const value = interpolator(curve, 'bridge')(checkFinite('coord', coord));
  return Number.isNaN(value) ? undefined : value;
}

/** The least and the greatest coordinate at which curves have a value that `counts`. Default: any that is not missing. */
export function extentOf(
  curves: readonly Pick<Curve, 'coords' | 'values'>[],
  counts: (value: number) => boolean = Number.isFinite,
): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { coords, values } of curves) {
    for (let i = 0; i < coords.length; i++) {
      if (!counts(values[i]) || !Number.isFinite(coords[i])) continue;
      least = Math.min(least, coords[i]);
      greatest = Math.max(greatest, coords[i]);
    }
  }
  return [least, greatest];
}
