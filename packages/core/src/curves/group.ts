import { checkCurves, isModulation } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { unitRatio } from '../units/units.js';

/** The items that share a key, in the order that keys first appear. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/**
 * Sorts curves into the sets that can share a plot: those of one quantity along one axis, in units that convert with
 * no scale. MTFs come first, and otherwise the order is kept.
 */
export function groupCurves(curves: readonly Curve[]): Curve[][] {
  const units = [...new Set(checkCurves('curves', curves).map(({ unit }) => unit))];
  const groups = groupBy(curves, (curve) => {
    const unit = units.find((other) => unitRatio(curve.unit, other) !== undefined);
    return [curve.axis, unit, isModulation(curve) || curve.quantity].join();
  });
  return groups.sort(([a], [b]) => Number(isModulation(b)) - Number(isModulation(a)));
}
