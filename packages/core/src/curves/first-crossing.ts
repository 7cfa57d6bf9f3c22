import type { Curve } from '../model/curve.js';
import { checkFinite, invalidOption } from '../model/check.js';
import { ascendingPoints, checkCurve, isModulation } from '../model/curve-points.js';

/**
 * The lowest coordinate at which a curve reaches `level`, linear between its points, in the curve's own unit.
 * `firstCrossing(curve, 0.1)` is MTF10. Frequencies count from 0, also on a two-sided curve.
 *
 * Undefined when the curve never gets there, or when an MTF has already fallen past the level at its first point.
 */
export function firstCrossing(curve: Curve, level: number): number | undefined {
  const points = ascendingPoints(curve).filter(([coord]) => curve.axis !== 'frequency' || coord >= 0);
  checkFinite('level', level);
  // An MTF starts from 1, so a later crossing would not be its first.
  if (curve.axis === 'frequency' && isModulation(curve) && level < 1 && points[0]?.[1] < level) return undefined;
  for (const [i, [x0, y0]] of points.entries()) {
    if (y0 === level) return x0;
    const [x1, y1] = points[i + 1] ?? [x0, y0];
    if (y0 > level !== y1 > level) return x0 + ((x1 - x0) * (level - y0)) / (y1 - y0);
  }
  return undefined;
}

/** The frequency at which an MTF first falls to 0.5, in the curve's own unit. Undefined when it never crosses. */
export function mtf50(curve: Curve): number | undefined {
  checkCurve(curve);
  if ((curve.axis ?? 'frequency') !== 'frequency') throw invalidOption('curve.axis', curve.axis, '"frequency"');
  return firstCrossing(curve, 0.5);
}

/**
 * A curve's highest point, refined by the parabola through the highest sample and its two neighbours (Press et al.,
 * Numerical Recipes, 3rd edition, equation 10.3.1). At either end it is the sample itself. Undefined for a flat curve.
 */
export function peakOf(curve: Pick<Curve, 'coords' | 'values'>): { coord: number; value: number } | undefined {
  const points = ascendingPoints(curve);
  const top = points.reduce((best, [, value], i) => (value > points[best][1] ? i : best), 0);
  if (points.every(([, value]) => value === points[top][1])) return undefined;
  const [x1, y1] = points[top];
  if (top === 0 || top === points.length - 1) return { coord: x1, value: y1 };
  const [[x0, y0], [x2, y2]] = [points[top - 1], points[top + 1]];
  const rise = (y1 - y0) / (x1 - x0);
  const curvature = ((y2 - y1) / (x2 - x1) - rise) / (x2 - x0);
  const coord = (x0 + x1) / 2 - rise / (2 * curvature);
  const value = y0 + (coord - x0) * (rise + curvature * (coord - x1));
  return Number.isFinite(coord + value) ? { coord, value } : { coord: x1, value: y1 };
}
