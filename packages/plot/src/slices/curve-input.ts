import { checkChoice, invalidOption, type Curve } from '@mtf-kit/core';
import { bisectLeft, range } from 'd3-array';
import { formatQuantity } from '../figure/numbers.js';

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** A checked copy of a curve, ascending. The null that JSON writes for NaN is a gap again. */
export function readCurve(name: string, curve: Curve): Curve {
  if (!curve?.coords) throw invalidOption(name, curve, 'an Mtf, a Psf, or a Curve with coords and values');
  if (!isList(curve.coords)) {
    throw invalidOption(`${name}.coords`, curve.coords, 'an array (before JSON, pass a typed one through Array.from)');
  }
  checkChoice(`${name}.axis`, curve.axis, ['frequency', 'focus', 'field', 'position']);
  if (typeof curve.unit !== 'string') throw invalidOption(`${name}.unit`, curve.unit, 'a unit such as "cy/mm"');

  const { coords, band } = curve;
  const order = range(coords.length).filter((i) => Number.isFinite(coords[i]));
  order.sort((a, b) => coords[a] - coords[b]);
  const read = (key: string, list: ArrayLike<number>): Float64Array => {
    if (!isList(list) || list.length !== coords.length) {
      throw invalidOption(`${name}.${key}`, list, `${coords.length} numbers, one for each of its coords`);
    }
    const copy = new Float64Array(order.length);
    for (let k = 0; k < copy.length; k++) {
      const value = list[order[k]] ?? NaN;
      if (typeof value !== 'number') throw invalidOption(`${name}.${key}[${order[k]}]`, value, 'a number');
      copy[k] = Number.isFinite(value) ? value : NaN;
    }
    return copy;
  };
  return {
    ...curve,
    label: String(curve.label ?? ''),
    coords: read('coords', coords),
    values: read('values', curve.values),
    ...(band && { band: { low: read('band.low', band.low), high: read('band.high', band.high) } }),
  };
}

/** Linear between the points of an ascending curve, and NaN outside it or in a gap. */
export function interpolate({ coords, values }: Curve, coord: number): number {
  const i = bisectLeft(coords, coord);
  if (coords[i] === coord) return values[i];
  return values[i - 1] + ((values[i] - values[i - 1]) * (coord - coords[i - 1])) / (coords[i] - coords[i - 1]);
}

/** What is held constant along a curve, as in '14 mm, 30 cy/mm'. */
export function describeFixed({ fixed = {} }: Curve): string {
  return [fixed.field, fixed.frequency, fixed.focus]
    .flatMap((held) => (held ? formatQuantity(held.value, held.unit, 6) : []))
    .join(', ');
}

/** Gives each curve a label of its own: from its field and orientation where they tell, and otherwise by a number. */
export function labelApart<T extends { curve: Curve }>(items: T[]): T[] {
  const taken = new Set<string>();
  return items.map((item, i) => {
    const { curve } = item;
    const namesakes = items.filter((other) => other.curve.label === curve.label).map((other) => other.curve);
    const details = [describeFixed, ({ orientation }: Curve) => orientation]
      .filter((detail) => !curve.label || namesakes.some((other) => detail(other) !== detail(curve)))
      .map((detail) => detail(curve));
    const base = [curve.label, ...details].filter(Boolean).join(', ') || `Curve ${i + 1}`;
    let label = base;
    for (let count = 2; taken.has(label); count++) label = `${base} (${count})`;
    taken.add(label);
    return { ...item, curve: { ...curve, label } };
  });
}
