// Light that changes across the edge. It multiplies both tones, whereas the tails of a blur add to one side what they
// take from the other. The limits here are fixed by the sweeps in checks/biases.slow.test.ts.
import { mean } from '../numerics/statistics.js';
import { leastSquares } from '../numerics/polynomial.js';
import type { Profile } from './profile.js';

/** The light at `d` samples from the edge is 1 + slope · d + curvature · d². */
interface Light {
  slope: number;
  curvature: number;
}

/** The shortest run of a side, in pixels, from which its slope is taken. */
const MIN_RUN = 6;
/** The sides begin this many reaches of the blur from the edge. */
const CLEARANCE = 1.5;
/** Light that changes by more than this share of itself within the region is past correcting. */
const MAX_CHANGE = 0.5;
/** A tone under this share of the other is too dark to show shading. */
const BLACK = 0.05;
/** The blocks into which each side is cut to fit curved light. */
const BLOCKS = 8;
/** Light that bows by less than this share of itself over a side moves the SFR by under 0.005. */
const MIN_BOW = 0.002;
/** In standard errors, by the jackknife. Student's t gets this far in one of a hundred regions. */
const SIGNIFICANCE = 3;
/** The share of the sides' variation, beyond noise, that curved light may leave unexplained and still be the cause. */
const MAX_MISFIT = 0.2;
/** The fitted curvature must give this share of the bow, or the fit has put the bow down to tails. */
const MIN_AGREEMENT = 0.5;
/**
 * What a corrected slope leaves, as shares of itself: for each unit of its change across the region, and of the change
 * along the edge for each unit of slant, up to a limit. They bound the sweep of slopes in checks/warnings.slow.test.ts.
 */
const LEFT_ACROSS = 0.6;
const LEFT_ALONG = 3;
const MAX_LEFT_ALONG = 0.7;

/**
 * How to make a profile what even light would have given, and the `error` in the SFR that may remain after that.
 * `errorIfKept` is the error with no correction. The blur takes `blur` pixels on each side of the edge, and the light
 * changed by `changeAlong` from end to end.
 */
export function shadingOf(
  profile: Profile,
  blur: number,
  changeAlong: number,
): { level: (values: Float64Array) => Float64Array; error: number; errorIfKept: number } {
  const { values, centre, trace } = profile;
  const isCurved = isLightCurved(profile, blur);
  const lightOf = (each: Float64Array): Light =>
    isCurved ? curvedLight(each, profile, blur) : { slope: steadySlope(each, profile, blur).confirmed, curvature: 0 };
  const level = (each: Float64Array): Float64Array => divideByLight(each, centre, lightOf(each));
  if (isCurved) return { level, error: 0, errorIfKept: effectOf(lightOf(values), profile) };

  const { apparent, confirmed } = steadySlope(values, profile, blur);
  // The correction is of the first order. Strong shading leaves its square and, where the far parts of the profile
  // come from the two ends of a slanted edge, its product with the change along that.
  const secondOrder =
    LEFT_ACROSS * Math.abs(confirmed) * values.length +
    changeAlong * Math.min(MAX_LEFT_ALONG, LEFT_ALONG * Math.abs(trace.slope));
  const left = Math.abs(apparent - confirmed) + Math.abs(confirmed) * secondOrder;
  return {
    level,
    error: effectOf({ slope: left, curvature: 0 }, profile),
    errorIfKept: effectOf({ slope: apparent, curvature: 0 }, profile),
  };
}

function divideByLight(values: Float64Array, centre: number, { slope, curvature }: Light): Float64Array {
  if (slope === 0 && curvature === 0) return values;
  for (let i = 0; i < values.length; i++) values[i] /= 1 + (i - centre) * (slope + curvature * (i - centre));
  return values;
}

/** Shading puts a pedestal under the line spread. This is its area over the step's, by which the SFR is then off. */
function effectOf({ slope, curvature }: Light, { values, window, centre }: Profile): number {
  const { left, right } = tonesOf(values, centre);
  let area = 0;
  for (let i = 0; i < window.length; i++)
    area += window[i] * (i < centre ? left : right) * (slope + 2 * curvature * (i - centre));
  return Math.abs(area / (right - left));
}

/** The brightness of each side, over the outer half of the edge spread there. */
export function tonesOf(values: Float64Array, centre: number): { left: number; right: number } {
  const { length } = values;
  return {
    left: mean(values, 0, Math.max(1, Math.floor(centre / 2))),
    right: mean(values, Math.min(length - 1, Math.ceil((centre + length) / 2))),
  };
}

/**
 * The slope of the light. Flare slopes both sides by the same amount, and light each in proportion to its tone: the
 * `apparent` slope is that second part. It is `confirmed` as far as the dark side bears it out, since the rest may as
 * well be in the chart or the lens. Both are 0 where the blur leaves no room to tell.
 */
function steadySlope(
  values: Float64Array,
  { centre, spacing }: Profile,
  blur: number,
): { apparent: number; confirmed: number } {
  const far = Math.floor(Math.min(centre, values.length - 1 - centre)) - 2;
  const near = Math.ceil(Math.max((CLEARANCE * blur) / spacing, far / 3));
  if ((far - near) * spacing < Math.max(MIN_RUN, blur)) return { apparent: 0, confirmed: 0 };
  const middle = Math.round(centre);
  const left = lineThrough(values, middle - far, middle - near, centre);
  const right = lineThrough(values, middle + near, middle + far, centre);
  const [dark, bright] = left.value < right.value ? [left, right] : [right, left];
  const step = bright.value - dark.value;
  const difference = bright.slope - dark.slope;
  // Coma makes one tail of the line spread heavier than the other, so a difference small beside them is not light.
  const tail = dark.slope - (difference * dark.value) / step;
  const allowance = tail * (right.value - left.value) > 0 ? Math.abs(tail) : 0;
  const apparent = (Math.sign(difference) * Math.max(0, Math.abs(difference) - allowance)) / step;
  if (!(Math.abs(apparent) * Math.max(centre, values.length - centre) < MAX_CHANGE)) return { apparent, confirmed: 0 };
  if (dark.value < BLACK * bright.value) return { apparent, confirmed: apparent };
  const limit = (2 * dark.slope) / dark.value;
  return { apparent, confirmed: Math.max(Math.min(0, limit), Math.min(Math.max(0, limit), apparent)) };
}

/**
 * Whether the light is curved. Tails that are alike on both sides cancel in the sum of the sides, so a bow in that sum
 * is the sign. Lopsided tails bow it too, so curved light must also explain the two sides apart.
 */
function isLightCurved(profile: Profile, blur: number): boolean {
  const { values, deviations, centre, spacing } = profile;
  const middle = Math.round(centre);
  const near = Math.ceil((CLEARANCE * blur) / spacing);
  const third = Math.floor((Math.min(middle, values.length - 1 - middle) - 2 - near) / 3);
  if (3 * third * spacing < Math.max(2 * MIN_RUN, blur)) return false;
  const sum = (each: Float64Array, k: number): number =>
    mean(each, middle + near + k * third, middle + near + (k + 1) * third) +
    mean(each, middle - near - (k + 1) * third + 1, middle - near - k * third + 1);
  const bowOf = (each: Float64Array): number => sum(each, 0) - 2 * sum(each, 1) + sum(each, 2);
  // A parabola c · d² has a second difference of 2c over thirds, and changes by 9c over all three.
  const bow = bowOf(values);
  if (!(Math.abs((4.5 * bow) / sum(values, 1)) > MIN_BOW)) return false;
  let variance = 0;
  for (let i = 0; i < deviations.length; i += values.length) variance += bowOf(deviations.subarray(i)) ** 2;
  if (!(Math.abs(bow) > SIGNIFICANCE * Math.sqrt(variance))) return false;

  const fit = curvedLight(values, profile, blur);
  const { slope, curvature } = fit;
  const changes = [-centre, values.length - centre].map((d) => Math.abs(d * (slope + curvature * d)));
  // The bow has the variance of 12 means over thirds, each of which is as quiet as BLOCKS / 3 blocks.
  const blockNoise = Math.sqrt((variance / 12) * (BLOCKS / 3));
  const agreement = (2 * curvature * third ** 2 * sum(values, 1)) / bow;
  const isExplained = fit.misfit < Math.hypot(MAX_MISFIT * fit.variation, 2 * blockNoise);
  // Vignetting falls away from its peak, whereas the tail of coma can pass for light that curves up.
  return curvature < 0 && isExplained && agreement > MIN_AGREEMENT && Math.max(...changes) < MAX_CHANGE;
}

/**
 * Fits both sides with tone · light + τ / d, where the last term is the tail that diffraction gives an edge spread.
 * `misfit` is the RMS that this leaves, and `variation` the RMS of the sides about their means.
 */
function curvedLight(
  values: Float64Array,
  { centre, spacing, trace }: Profile,
  blur: number,
): Light & { misfit: number; variation: number } {
  const near = (CLEARANCE * blur) / spacing;
  const blocks = [-1, 1].flatMap((sign, side) => {
    const run = (sign < 0 ? centre : values.length - 1 - centre) - 2 - near;
    // The ends of a profile come from only some of the rows, which curved light sets apart from the rest.
    const partial = Math.min(run, (Math.abs(trace.slope) * trace.rows.length) / spacing) / 4;
    const length = (run - partial) / BLOCKS;
    return Array.from({ length: BLOCKS }, (_, k) => {
      const ends = [k, k + 1].map((end) => Math.round(centre + sign * (near + end * length)));
      const [from, to] = [Math.min(...ends), Math.max(...ends)];
      return { side, d: (from + to - 1) / 2 - centre, value: mean(values, from, to) };
    });
  });
  const measured = blocks.map(({ value }) => value);
  const means = [mean(measured, 0, BLOCKS), mean(measured, BLOCKS)];
  // The model is linear once the tones are known, and they settle in three rounds.
  let fit: ArrayLike<number> = means;
  let design: number[][] = [];
  for (let round = 0; round < 3; round++) {
    const tones = fit;
    design = blocks.map(({ side, d }) => [1 - side, side, tones[side] * d, tones[side] * d * d, 1 / d]);
    fit = leastSquares(design, measured);
  }
  const rms = (residuals: number[]): number => Math.hypot(...residuals) / Math.sqrt(residuals.length);
  return {
    slope: fit[2],
    curvature: fit[3],
    misfit: rms(design.map((row, k) => row.reduce((rest, term, i) => rest - term * fit[i], measured[k]))),
    variation: rms(blocks.map(({ side, value }) => value - means[side])),
  };
}

/** The least-squares line through the values from index `first` to `last`: its slope, and its value at index `at`. */
export function lineThrough(
  values: Float64Array,
  first: number,
  last: number,
  at: number,
): { slope: number; value: number } {
  const count = last - first + 1;
  const middle = (first + last) / 2;
  let sum = 0;
  let moment = 0;
  for (let i = first | 0; i <= last; i++) {
    sum += values[i];
    moment += (i - middle) * values[i];
  }
  const slope = (12 * moment) / (count * (count * count - 1));
  return { slope, value: sum / count + slope * (at - middle) };
}
