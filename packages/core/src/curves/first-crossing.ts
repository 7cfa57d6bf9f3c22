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
 * A curve's highest value, and where it peaks: at the top of the parabola through that sample and its two neighbours
 * (Press et al., Numerical Recipes, section 10.3), or at the sample itself at either end. Undefined for a flat curve.
 */
export function peakOf(curve: Pick<Curve, 'coords' | 'values'>): { coord: number; value: number } | undefined {
  const points = ascendingPoints(curve);
  const top = points.reduce((best, [, value], i) => (value > points[best][1] ? i : best), 0);
  if (points.every(([, value]) => value === points[top][1])) return undefined;
  const [coord, value] = points[top];
  if (top === 0 || top === points.length - 1) return { coord, value };
  const [before, after] = [top - 1, top + 1].map((i) => points[i][0] - coord);
  const [rise, fall] = [(points[top - 1][1] - value) / before, (points[top + 1][1] - value) / after];
  const shift = (rise * after - fall * before) / (2 * (rise - fall));
  // Rounding must not move the peak of a symmetric curve from 0 to 1e-16.
  return { coord: Math.abs(shift) > 1e-6 * after ? coord + shift : coord, value };
}
