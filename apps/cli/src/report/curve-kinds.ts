import type { Curve } from '@mtf-kit/core';
import { showNumber, showQuantity } from './numbers.js';

/** Whether the values are an MTF, rather than a phase or a spread function. */
export function isModulation({ quantity = 'mtf' }: Curve): boolean {
  return quantity === 'mtf' || quantity === 'sfr';
}

/** Whether a curve is the ideal that a file gives beside its lens. A label that only mentions the ideal is not. */
export function isIdeal({ label }: Pick<Curve, 'label'>): boolean {
  return /^(.*: )?(mtf[ _(-]*)?(diff(raction|\.)?[ _-]*limit\b|theor(etical|y|\.))/i.test(label);
}

/** The items that share a key, in the order that keys first appear. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

/** The sets of curves that can share a table or a figure. */
export function families(curves: readonly Curve[]): Curve[][] {
  return groupBy(curves, (curve) => [curve.axis, curve.unit, isModulation(curve) || curve.quantity].join());
}

/** ' at 25 cy/mm', where curves along field or focus share a frequency that their labels do not give. */
export function atSharedFrequency(curves: readonly Curve[]): string {
  const held = curves[0].axis === 'frequency' ? undefined : curves[0].fixed?.frequency;
  if (!held) return '';
  const isShared = curves.every(
    ({ fixed }) => fixed?.frequency?.value === held.value && fixed.frequency.unit === held.unit,
  );
  const isNamed = curves.every(({ label }) => label.includes(`${showNumber(held.value, 6)} `) && label.includes('/'));
  return isShared && !isNamed ? ` at ${showQuantity(held.value, held.unit, 6)}` : '';
}

/** The least and the greatest coordinate among curves, counting only values that `counts`. */
export function extent(
  curves: readonly Curve[],
  counts: (value: number) => boolean = Number.isFinite,
): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { coords, values } of curves) {
    coords.forEach((coord, i) => {
      if (counts(values[i])) [least, greatest] = [Math.min(least, coord), Math.max(greatest, coord)];
    });
  }
  return [least, greatest];
}
