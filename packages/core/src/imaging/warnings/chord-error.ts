import type { Grid } from '../../model/grid.js';

/** Covers what six samples miss of a slice. It and the constants below were set on seeded lenses, against quadrature. */
const AXIS_MARGIN = 1.3;
/** The MTF is pinned to 1 at the origin, so the aperture's error takes this many steps to grow to its full size. */
const PINNED_STEPS = 4;
/** The first step has no sample before it, so this share of the next fourth difference covers the extrapolation. */
const FIRST_STEP_SHARE = 0.06;
/** Near the origin only this share of the aperture's error adds to that of a ridge. */
const RIDGE_SLACK = 0.5;
/** The rows and columns, counted from the origin, that clear its cone and still cross a ridge where it is sharpest. */
const RIDGE_LINES = [2, 3, 4];

/**
 * Estimates the most that linear interpolation is off in an MTF's slice from the origin, with `slack` added. Step k runs
 * from sample k to the next, and all are judged unless `steps` lists some.
 */
export function axisError(values: Float64Array, slack: number, steps?: readonly number[]): number {
  if (values.length < 6) return 1;
  let worst = 0;
  for (let i = 0; i < (steps ?? values).length; i++) {
    const k = steps ? steps[i] : i;
    if (k + 3 >= values.length) continue;
    worst = Math.max(worst, AXIS_MARGIN * stepError(values, k) + slack * Math.min(1, (k + 1) / PINNED_STEPS));
  }
  return worst;
}

/** The samples that judging step k reads. */
export function samplesAround(k: number): number[] {
  return k < 2 ? [0, 1, 2, 3, 4] : [k - 2, k - 1, k, k + 1, k + 2, k + 3];
}

function stepError(values: Float64Array, k: number): number {
  if (k > 1) return innerStepError(values, k, 1);
  // The MTF is a cone at the origin, so the bends there are extrapolated from those beside it.
  const [first, second, third] = [bendAt(values, 1), bendAt(values, 2), bendAt(values, 3)];
  if (k === 1) return chordError(2 * first - second, first, second, third);
  const unseen = FIRST_STEP_SHARE * Math.abs(first - 2 * second + third);
  return chordError(3 * first - 2 * second, 2 * first - second, first, second) + unseen;
}

function bendAt(values: Float64Array, k: number, stride = 1): number {
  return values[k - stride] - 2 * values[k] + values[k + stride];
}

/** The error of the step from sample k, where there are two samples before it and three after. */
function innerStepError(values: Float64Array, k: number, stride: number): number {
  return chordError(
    bendAt(values, k - stride, stride),
    bendAt(values, k, stride),
    bendAt(values, k + stride, stride),
    bendAt(values, k + 2 * stride, stride),
  );
}

/** The same across the ridge that a thin aperture gives a centred MTF, which may run between the samples at any angle. */
export function ridgeError({ data, x, y }: Grid, slack: number): number {
  const width = x.length;
  if (Math.min(width, y.length) < 11) return 1;
  const origin = (y.length >> 1) * width + (width >> 1);
  let worst = 0;
  for (const [along, across] of [
    [1, width],
    [width, 1],
  ]) {
    for (const line of RIDGE_LINES) {
      const middle = origin - line * across;
      for (let k = -2; k < 2; k++) worst = Math.max(worst, innerStepError(data, middle + k * along, along));
    }
  }
  return worst + RIDGE_SLACK * slack;
}

/**
 * How far a curve leaves its chord over one step, from the second differences `b` and `c` at the step's ends and `a`
 * and `d` beyond them. A smooth curve leaves it by an eighth of its mean second difference (Abramowitz and Stegun,
 * 25.2.3). A kink adds p and q to those at the ends, and lies pq / (p + q) off the chord.
 */
function chordError(a: number, b: number, c: number, d: number): number {
  const p = b - a;
  const q = c - d;
  return Math.abs(p * q > 0 ? (p * q) / (p + q) + (a + d) / 16 : (b + c) / 16);
}
