import { checkChoice, checkOptions, invalidOption } from '@mtf-kit/core';
import { nice as niceLinear } from 'd3-array';
import type { View } from '../figure/figure.js';
import type { Measure, Range, ScaleType } from '../figure/axis.js';

/** `[low, high]`, or one number: the upper limit, with the lower at 0 or, on a two-sided axis, at its negative. */
export type Limits = number | readonly [number, number] | readonly number[];

export function checkAscendingPair(name: string, value: unknown, expected = '[low, high] with low below high'): void {
  const isPair = Array.isArray(value) && value.length === 2 && value.every(Number.isFinite) && value[0] < value[1];
  if (!isPair) throw invalidOption(name, value, expected);
}

export function checkLimits(name: string, value: unknown): void {
  if (typeof value === 'number' && value > 0 && value < Infinity) return;
  checkAscendingPair(name, value, 'a positive number, or [low, high] with low below high');
}

export function checkScale(name: string, value: unknown): void {
  checkChoice(name, value, ['linear', 'log']);
}

export function checkView(name: string, value: unknown): void {
  if (value === null) return;
  checkOptions(name, value, ['x', 'y', 'space']);
  checkAscendingPair(`${name}.x`, (value as View).x);
  checkAscendingPair(`${name}.y`, (value as View).y);
}

/** Gives a range that holds a single value, or none, some width. */
export function widen(extent: Range | undefined, scale: ScaleType = 'linear'): Range {
  if (!extent) return scale === 'log' ? [0.1, 1] : [0, 1];
  const [low, high] = extent;
  if (high - low > 1e-12 * Math.abs(high)) return extent;
  const margin = Math.abs(high) / 2 || 1;
  return [low - margin, high + margin];
}

/** Widens a range to round numbers. */
export function nice(range: Range, scale: ScaleType = 'linear'): Range {
  const decade = (value: number, round: (power: number) => number): number => Number(`1e${round(Math.log10(value))}`);
  if (scale === 'log') return [decade(range[0], Math.floor), decade(range[1], Math.ceil)];
  const [low, high] = niceLinear(range[0], range[1], 10);
  return [low + 0, high + 0];
}

/** The range that `limits` ask for. A log axis cannot reach 0, so there it starts where the `automatic` one does. */
export function resolveLimits(name: string, limits: Limits | undefined, automatic: Range, scale: ScaleType): Range {
  if (limits === undefined) return automatic;
  const isTwoSided = automatic[0] < 0 && -automatic[0] > automatic[1] / 2;
  const [low, high] = typeof limits === 'number' ? [isTwoSided ? -limits : 0, limits] : limits;
  if (scale === 'linear' || low > 0) return [low, high];
  if (low < 0 || high <= 0) throw invalidOption(name, limits, 'positive on a log scale');
  return [Math.min(automatic[0], high / 10), high];
}

/** The view to draw: the one asked for if it was made on these axes, and otherwise the home view. */
export function chooseView(
  asked: View | null | undefined,
  limits: View,
  axes: (Measure & { scale: ScaleType })[],
): { view: View; home: View; zoomed: boolean } {
  const space = axes.map(({ name, unit, scale }) => `${name} ${unit} ${scale}`).join(', ');
  const home = { ...limits, space };
  const fits =
    asked &&
    (asked.space ?? space) === space &&
    [asked.x, asked.y].every(([low], i) => axes[i].scale === 'linear' || low > 0);
  return { view: fits ? { x: [asked.x[0], asked.x[1]], y: [asked.y[0], asked.y[1]] } : home, home, zoomed: !!fits };
}
