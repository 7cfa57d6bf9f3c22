import { firstUneven, meanStep } from '../model/axis.js';
import { ascendingPoints } from '../model/curve-points.js';
import type { Curve } from '../model/curve.js';
import { MtfError } from '../model/mtf-error.js';
import { robustDeviation } from '../model/quantile.js';

/** Fewer points than this cannot show both a transition and the level on each side of it. */
const FEWEST_POINTS = 7;
/** Points nearer than this share of the steps around them are averaged, or a spline would swing wide on their noise. */
const CROWDED = 0.25;
/** Uneven points are resampled at this many samples a step, but never at more than `MOST_SAMPLES` a point. */
const OVERSAMPLING = 4;
const MOST_SAMPLES = 32;
/** A tail's level is its mean over this share of its length. */
const STRETCH = 0.125;
/** A tail that settles more slowly than by this ratio from stretch to stretch is extrapolated as if it did not. */
const SLOWEST_SETTLING = 0.8;
/** Two levels differ when they lie this many standard deviations apart. */
const SIGNIFICANT = 3;

/** A measured line or edge spread, on even steps. Lengths are in the unit of its curve. */
export interface Profile {
  values: Float64Array;
  step: number;
  span: number;
  /** How many points were measured, the highest frequency that they hold, and the standard deviation of each. */
  count: number;
  nyquist: number;
  noise: number;
}

/** One side of a profile. */
export interface Tail {
  /** The level that it tends to. */
  level: number;
  /** How far its end still is from that level. */
  unsettled: number;
  /** The samples that give its level, and the measured points that they stand for. */
  length: number;
  count: number;
}

/** A curve's own samples where they are even, and otherwise those of a cubic spline through its points. */
export function evenProfile(curve: Curve): Profile {
  const points = ascendingPoints(curve);
  const { x, y } = merged(points);
  if (x.length < FEWEST_POINTS) {
    throw new MtfError('no-spread', `The profile has ${x.length} positions, and needs at least ${FEWEST_POINTS}.`);
  }
  const span = x[x.length - 1] - x[0];
  const measured = { span, count: x.length, noise: noiseOf(x, y) };
  if (firstUneven(x) < 0) return { ...measured, values: y, step: meanStep(x), nyquist: 0.5 / meanStep(x) };

  // Only the steps across which the profile changes limit its detail.
  let [weighted, weights] = [0, 0];
  for (let i = 1; i < x.length; i++) {
    weights += Math.abs(y[i] - y[i - 1]);
    weighted += Math.abs(y[i] - y[i - 1]) * (x[i] - x[i - 1]);
  }
  const typicalStep = weighted / weights || meanStep(x);
  const steps = Math.min(Math.ceil((OVERSAMPLING * span) / typicalStep), MOST_SAMPLES * x.length);
  return { ...measured, values: splineSamples(x, y, steps), step: span / steps, nyquist: 0.5 / typicalStep };
}

/** The tails before and after the sample `centre`. */
export function tailsOf({ values, noise, count }: Profile, centre: number): Tail[] {
  return [values.slice(0, centre), values.slice(centre + 1).reverse()].map((inward) => {
    const length = Math.max(Math.round(STRETCH * inward.length), 1);
    if (inward.length < 3 * length) {
      throw new MtfError(
        'no-spread',
        'The line or edge lies at the end of the profile, which must show both its sides.',
      );
    }
    const levelOf = (from: number, to: number): number =>
      inward.subarray(from * length, to * length).reduce((sum, value) => sum + value, 0) / ((to - from) * length);
    const points = Math.max((length * count) / values.length, 1);
    const differ = (a: number, b: number): boolean => !(Math.abs(a - b) <= SIGNIFICANT * noise * Math.sqrt(2 / points));
    const [outer, middle, inner] = [0, 1, 2].map((k) => levelOf(k, k + 1));
    if (differ(inner, outer)) {
      // What is left of the fall is summed as a geometric series (Aitken's extrapolation).
      const ratio = Math.min(Math.max((middle - outer) / (inner - middle) || 0, 0), SLOWEST_SETTLING);
      const rest = ((middle - outer) * ratio) / (1 - ratio);
      return { level: outer - rest, unsettled: Math.abs(rest), length, count: points };
    }
    // A flat tail is averaged as far in as it stays flat, less two stretches in which a fall could hide in the noise.
    let flat = 3;
    while ((flat + 1) * length <= inward.length && !differ(levelOf(flat, flat + 1), levelOf(0, flat))) flat++;
    const used = Math.max(flat - 2, 1);
    return { level: levelOf(0, used), unsettled: 0, length: used * length, count: used * points };
  });
}

/** Points with those at or near one position replaced by their mean. */
function merged(points: [number, number][]): { x: Float64Array; y: Float64Array } {
  const groups: [number, number][][] = [];
  points.forEach((point, i) => {
    const [from, to] = [Math.max(i - 3, 0), Math.min(i + 2, points.length - 1)];
    const usualStep = (points[to][0] - points[from][0]) / (to - from);
    if (i > 0 && point[0] - points[i - 1][0] <= CROWDED * usualStep) groups[groups.length - 1].push(point);
    else groups.push([point]);
  });
  const [x, y] = [0, 1].map((part) =>
    Float64Array.from(groups, (group) => group.reduce((sum, point) => sum + point[part], 0) / group.length),
  );
  return { x, y };
}

/**
 * From how far the points in the outer quarters lie off the line through their neighbours (Gasser et al., 1986). Taking
 * the change of that from point to point leaves out a tail's own curvature, and multiplies the variance by 10/3.
 */
function noiseOf(x: Float64Array, y: Float64Array): number {
  const residual = (i: number): number => {
    const share = (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
    return (y[i] - (1 - share) * y[i - 1] - share * y[i + 1]) / Math.hypot(1, share, 1 - share);
  };
  const changes: number[] = [];
  for (let i = 1; i < x.length - 2; i++) {
    if (Math.min(i, x.length - 2 - i) <= x.length / 4) changes.push(residual(i + 1) - residual(i));
  }
  return robustDeviation(changes) / Math.sqrt(10 / 3);
}

/** The natural cubic spline through the points, at `steps` even steps (Press et al., Numerical Recipes, section 3.3). */
function splineSamples(x: Float64Array, y: Float64Array, steps: number): Float64Array {
  const last = x.length - 1;
  const slope = (i: number): number => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  const [curvature, upper] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let i = 1; i < last; i++) {
    const [before, after] = [x[i] - x[i - 1], x[i + 1] - x[i]];
    const pivot = 2 * (before + after) - before * upper[i - 1];
    upper[i] = after / pivot;
    curvature[i] = (6 * (slope(i) - slope(i - 1)) - before * curvature[i - 1]) / pivot;
  }
  for (let i = last - 1; i > 0; i--) curvature[i] -= upper[i] * curvature[i + 1];

  let i = 0;
  return Float64Array.from({ length: steps + 1 }, (_, k) => {
    const position = x[0] + ((x[last] - x[0]) * k) / steps;
    while (i < last - 1 && x[i + 1] < position) i++;
    const width = x[i + 1] - x[i];
    const b = (position - x[i]) / width;
    const a = 1 - b;
    return a * y[i] + b * y[i + 1] + (((a ** 3 - a) * curvature[i] + (b ** 3 - b) * curvature[i + 1]) * width ** 2) / 6;
  });
}
