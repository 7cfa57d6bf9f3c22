import { edgeSpreadMtf, isModulation, lineSpreadMtf, MtfError, type Curve, type MtfWarning } from '@mtf-kit/core';
import type { Reading } from '../options/reading.js';
import { withPitch } from './from-curves.js';

/** Fewer points than this show no shape. */
const FEWEST_POINTS = 7;
/** The ends of a line spread lie within this share of its height of each other. */
const LEVEL_ENDS = 0.25;
/** An edge's ends lie at least this share of its range apart. Sharpening overshoots them by the rest. */
const FULL_STEP = 0.5;
/** An edge changes over its outer tenths by less than this share of its range. A ramp does so by a fifth. */
const FLAT_ENDS = 0.12;

/** Whether values along a position show one line or one edge. */
export function spreadShape(all: ArrayLike<number>): 'lsf' | 'esf' | undefined {
  const values = Array.from(all).filter(Number.isFinite);
  if (values.length < FEWEST_POINTS) return undefined;
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((best, value) => pick(best, value)));
  const length = Math.max(Math.round(values.length / 20), 1);
  const [first, last] = [values, values.toReversed()].map((inward) =>
    [0, 2].map((k) => inward.slice(k * length, (k + 1) * length).reduce((sum, value) => sum + value) / length),
  );
  const share = (a: number, b: number): number => Math.abs(a - b) / (high - low);
  // One line crosses its half height twice, and one edge once. Noise adds no crossing from a third to two thirds.
  const sides = values.map((value) => Math.floor(2.999 * share(value, low))).filter((third) => third !== 1);
  const crossings = sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length;
  if (share(first[0], last[0]) < LEVEL_ENDS) return crossings === 2 || crossings === 4 ? 'lsf' : undefined;
  const isFlat = length === 1 ? share(values[0], values[1]) < FLAT_ENDS : share(first[0], first[1]) < FLAT_ENDS;
  return isFlat && crossings === 1 && share(first[0], last[0]) > FULL_STEP ? 'esf' : undefined;
}

/** The MTFs to add after a file's curves: those of its line and edge spreads, if it has no MTF of its own. */
export function spreadMtfs(curves: readonly Curve[], reading: Reading): { curves: Curve[]; warnings: MtfWarning[] } {
  const spreads = curves.filter(
    ({ axis, quantity }) => axis === 'position' && (quantity === 'lsf' || quantity === 'esf'),
  );
  const warnings: MtfWarning[] = [];
  const mtfs = (curves.some(isModulation) ? [] : spreads).flatMap((spread) => {
    try {
      return [withPitch(spread.quantity === 'esf' ? edgeSpreadMtf(spread) : lineMtf(spread, reading), reading)];
    } catch (error) {
      if (!(error instanceof MtfError)) throw error;
      warnings.push({ code: 'spread-skipped', message: `${spread.label} gives no MTF. ${error.message}` });
      return [];
    }
  });
  return { curves: mtfs, warnings };
}

function lineMtf(lsf: Curve, reading: Reading): Curve {
  const background = reading.assume(
    'background',
    'auto',
    'The level of its tails was subtracted from the line spread.',
  );
  return lineSpreadMtf(lsf, background === 'auto' ? {} : { background });
}
