import type { Curve } from '@mtf-kit/core';
import { extent, isIdeal } from './curve-kinds.js';
import { lengthFactor } from './units.js';

/** How far a curve lies from its counterpart in the first input. */
export interface Difference {
  label: string;
  /** The counterpart's label. */
  reference: string;
  /** Of the curve less its counterpart, with its sign, and where that is. */
  largest: number;
  at: number;
  rms: number;
}

const STEPS = 200;

/** For a field point along y, tangential is along y. */
function directionOf({ orientation }: Curve): string | undefined {
  return orientation && (orientation === 'x' || orientation === 'sagittal' ? 'x' : 'y');
}

/** Whether two curves are at the same place. One that states none could be anywhere. */
function agrees(a: Curve, b: Curve, key: 'field' | 'frequency'): boolean {
  const [first, second] = [a.fixed?.[key], b.fixed?.[key]];
  if (!first || !second || (first.value === 0 && second.value === 0)) return true;
  return Math.abs(first.value * lengthFactor(first.unit, second.unit) - second.value) <= 1e-3 * Math.abs(second.value);
}

/** The one curve among `references` that measures what `curve` does. Where that is in doubt there is none. */
function counterpart(curve: Curve, references: readonly Curve[]): Curve | undefined {
  const placed = references.filter(
    (other) => isIdeal(other) === isIdeal(curve) && agrees(curve, other, 'field') && agrees(curve, other, 'frequency'),
  );
  const aligned = placed.filter((other) => directionOf(other) === directionOf(curve));
  const isLone = placed.length === 1 && !(curve.orientation && placed[0].orientation);
  return [aligned.filter(({ label }) => label === curve.label), aligned, isLone ? placed : []].find(
    ({ length }) => length === 1,
  )?.[0];
}

/** A curve as a function over its own extent. It is asked at every corner of two curves, so it bisects. */
function interpolator({ coords, values }: Curve): (at: number) => number {
  const order = [...coords.keys()]
    .filter((i) => Number.isFinite(coords[i] + values[i]))
    .sort((a, b) => coords[a] - coords[b]);
  return (at) => {
    let [low, high] = [0, order.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (coords[order[middle]] <= at) low = middle;
      else high = middle;
    }
    const [a, b] = [order[low], order[high]];
    return values[a] + (values[b] - values[a]) * ((at - coords[a]) / (coords[b] - coords[a]) || 0);
  };
}

/** Each curve less its counterpart, over the range that both cover, up to `end`. */
export function differences(curves: readonly Curve[], references: readonly Curve[], end = Infinity): Difference[] {
  return curves.flatMap((curve) => {
    const reference = counterpart(curve, references);
    if (!reference) return [];
    const ranges = [extent([curve]), extent([reference])];
    const from = Math.max(ranges[0][0], ranges[1][0]);
    const to = Math.min(ranges[0][1], ranges[1][1], end);
    if (!(from <= to)) return [];
    // The largest gap between two broken lines is at a corner of one of them.
    const corners = [...curve.coords, ...reference.coords].filter((at) => at > from && at < to);
    const steps = Array.from({ length: STEPS + 1 }, (_, i) => Math.min(from + ((to - from) * i) / STEPS, to));
    const [own, other] = [curve, reference].map(interpolator);
    const gapAt = (at: number): { at: number; gap: number } => ({ at, gap: own(at) - other(at) });
    const even = steps.map(gapAt);
    const worst = [...even, ...corners.map(gapAt)].reduce((a, b) => (Math.abs(b.gap) > Math.abs(a.gap) ? b : a));
    const rms = Math.sqrt(even.reduce((sum, { gap }) => sum + gap ** 2, 0) / even.length);
    return { label: curve.label, reference: reference.label, largest: worst.gap, at: worst.at, rms };
  });
}
