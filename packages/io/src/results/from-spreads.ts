import {
  edgeSpreadMtf,
  isModulation,
  lineSpreadMtf,
  MtfError,
  showValue,
  type Curve,
  type MtfWarning,
} from '@mtf-kit/core';
import type { Reading } from '../options/reading.js';
import { fromCurves, withPitch, type Point } from './from-curves.js';
import type { Contents } from './read-result.js';

/** Fewer points than this show no shape. */
const FEWEST_POINTS = 7;
/** The ends of a line spread lie within this share of its height of each other. */
const LEVEL_ENDS = 0.25;
/** A line is above half its height over less than this share of its profile. An MTF across the field is wider. */
const WIDEST_LINE = 0.5;
/** An edge's ends lie at least this share of its range apart. Sharpening overshoots them by the rest. */
const FULL_STEP = 0.5;
/**
 * Each level of an edge lasts for at least this share of its rise from 10% to 90%. The top of half a Gaussian, such as
 * a radial profile, lasts for 0.27 of its fall.
 */
const SHORTEST_LEVEL = 0.35;

export type Spread = 'lsf' | 'esf';

/** Whether values, in order of position, show one line or one edge. */
export function spreadShape(all: readonly number[]): Spread | undefined {
  const values = all.filter(Number.isFinite);
  if (values.length < FEWEST_POINTS) return undefined;
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((best, value) => pick(best, value)));
  const length = Math.max(Math.round(values.length / 20), 1);
  const [first, last] = [values.slice(0, length), values.slice(-length)].map(
    (end) => end.reduce((sum, value) => sum + value) / length,
  );
  const share = (a: number, b: number): number => Math.abs(a - b) / (high - low);
  const count = (test: (value: number) => boolean): number => values.filter(test).length;
  // One line crosses its half height twice, and one edge once. Noise adds no crossing from a third to two thirds.
  const sides = values.map((value) => Math.floor(2.999 * share(value, low))).filter((third) => third !== 1);
  const crossings = sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length;
  if (share(first, last) < LEVEL_ENDS) {
    const isNarrow = count((value) => share(value, first) > 0.5) < WIDEST_LINE * values.length;
    return isNarrow && (crossings === 2 || crossings === 4) ? 'lsf' : undefined;
  }
  const progress = (value: number): number => (value - first) / (last - first);
  const [before, after] = [count((value) => progress(value) < 0.1), count((value) => progress(value) > 0.9)];
  const hasLevels = Math.min(before, after) > SHORTEST_LEVEL * (values.length - before - after);
  return hasLevels && crossings === 1 && share(first, last) > FULL_STEP ? 'esf' : undefined;
}

/** A profile's points, with the mean value wherever a position was measured several times. */
export function withRepeatsAveraged(points: readonly Point[]): Point[] {
  const sums = new Map<number, { sum: number; count: number }>();
  for (const { coord, value } of points) {
    const { sum = 0, count = 0 } = sums.get(coord) ?? {};
    sums.set(coord, { sum: sum + value, count: count + 1 });
  }
  return Array.from(sums, ([coord, { sum, count }]) => ({ coord, value: sum / count }));
}

/** The result for a file of curves. Where it has no MTF, those of its line spreads and edge profiles follow them. */
export function fromCurvesAndSpreads(
  format: string,
  curves: Curve[],
  reading: Reading,
  ofFile: readonly MtfWarning[] = [],
): Contents {
  const warnings = [...ofFile];
  const profiles = curves.some(isModulation) ? [] : curves.filter(({ axis }) => axis === 'position');
  const mtfs = profiles.flatMap((profile) => {
    const mtf = mtfOf(profile, reading);
    if (typeof mtf !== 'string') return [withPitch(mtf, reading)];
    const message = `${showValue(profile.label)} gives no MTF. ${mtf}`;
    warnings.push({ code: 'spread-skipped', message, ...(profile.quantity === 'intensity' && { option: 'as' }) });
    return [];
  });
  return fromCurves(format, [...curves, ...mtfs], warnings);
}

/** A profile's MTF, or the reason why it has none. */
function mtfOf(profile: Curve, reading: Reading): Curve | string {
  if (profile.quantity === 'intensity')
    return 'It shows neither one line nor one edge. Set as to psf for a line, or to edge.';
  if (profile.quantity !== 'lsf' && profile.quantity !== 'esf') return 'Only a line spread or an edge profile does.';
  try {
    if (profile.quantity === 'esf') return edgeSpreadMtf(profile);
    const background = reading.assume(
      'background',
      'auto',
      'The level of its tails was subtracted from the line spread.',
    );
    return lineSpreadMtf(profile, background === 'auto' ? {} : { background });
  } catch (error) {
    if (error instanceof MtfError) return error.message;
    throw error;
  }
}
