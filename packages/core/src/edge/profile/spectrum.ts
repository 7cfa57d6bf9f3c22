import { backend } from '../../fourier/choose-backend.js';
import type { Profile } from './profile.js';
import { flatTop } from '../numerics/windows.js';

/** The SFR of a profile in cy/px, and the band in which noise leaves the truth 19 times in 20. */
export interface Spectrum {
  frequencies: Float64Array;
  values: Float64Array;
  low: Float64Array;
  high: Float64Array;
}

/**
 * Rows of `count` frequencies, in pairs: the SFR under a profile's whole window, and under the short one about its
 * core. The first pair is the best estimate, and each of the `replicates` leaves out the noise of one stretch of the edge.
 * That is a jackknife (Efron and Tibshirani, An Introduction to the Bootstrap, chapter 11). It needs no model of the noise, which in a real photograph differs between the tones and is
 * shared between neighbouring pixels.
 */
interface Estimates {
  data: Float64Array;
  count: number;
  replicates: number;
}

/** Smooth tails have died out at this many cycles over the core's reach. They are faded out from half of it on. */
const TAIL_CYCLES = 3;
/** The power of the tails, over that of their noise, from which they count as real. */
const TAIL_SIGNIFICANCE = 2.5;
/** Within this many margins of 0 a magnitude is mostly the lift that noise gives it (Rice's distribution). */
const NOISE_FLOOR = 1.3;

/** Derivative, window, transform and correction. `prepare` corrects each replicate first, so its own noise counts too. */
export function spectrumOf(profile: Profile, prepare?: (values: Float64Array) => void): Spectrum {
  const estimates = estimatesOf(profile, prepare);
  const { data, count, replicates } = estimates;
  const end = tailEnd(profile, estimates);
  const student = student95(replicates - 1);
  const [frequencies, values, low, high] = [0, 1, 2, 3].map(() => new Float64Array(count));
  values[0] = low[0] = high[0] = 1;
  for (let k = 1; k < count; k++) {
    const gain = 1 / profile.response(k / profile.transformSize);
    const weight = flatTop(k / end);
    const value = gain * (weight * data[k] + (1 - weight) * data[count + k]);
    const margin = gain * student * Math.sqrt(varianceOf(estimates, k, weight, 1 - weight));
    frequencies[k] = k / (profile.transformSize * profile.spacing);
    values[k] = value;
    // Noise only ever adds to a magnitude near 0, so there the band must reach further down.
    low[k] = value < NOISE_FLOOR * margin ? 0 : value - margin;
    high[k] = value + margin;
  }
  return { frequencies, values, low, high };
}

function estimatesOf(profile: Profile, prepare?: (values: Float64Array) => void): Estimates {
  const { values, deviations, window, centre, coreReach, transformSize, frequencyCount: count } = profile;
  const { length } = values;
  const coreWindow = new Float64Array(length);
  for (let i = 0; i < length; i++) coreWindow[i] = Math.min(window[i], flatTop((i - centre) / coreReach));

  const replicates = deviations.length / length;
  const height = 2 * (replicates + 1);
  const lines = new Float64Array(height * length);
  const varied = new Float64Array(length);
  for (let pair = 0; pair <= replicates; pair++) {
    if (pair === 0) varied.set(values);
    else subtract(values, deviations, (pair - 1) * length, varied);
    prepare?.(varied);
    windowSlopes(varied, window, coreWindow, lines, 2 * pair * length);
  }
  const data = new Float64Array(height * count);
  backend().rowModuli({ data: lines, width: length, height }, transformSize, { data, width: count, height });
  return { data, count, replicates };
}

function subtract(values: Float64Array, rows: Float64Array, start: number, result: Float64Array): void {
  for (let i = 0; i < values.length; i++) result[i] = values[i] - rows[start + i];
}

/** Writes a profile's central difference under each of two windows, scaled so that the first has an area of 1. */
function windowSlopes(
  values: Float64Array,
  whole: Float64Array,
  core: Float64Array,
  lines: Float64Array,
  start: number,
): void {
  const { length } = values;
  const slopes = start + length;
  for (let i = 1; i < length - 1; i++) lines[slopes + i] = values[i + 1] - values[i - 1];
  lines[slopes] = lines[slopes + 1];
  lines[slopes + length - 1] = lines[slopes + length - 2];
  let area = 0;
  for (let i = 0; i < length; i++) area += lines[slopes + i] * whole[i];
  const scale = 1 / area;
  for (let i = 0; i < length; i++) {
    const slope = lines[slopes + i] * scale;
    lines[start + i] = slope * whole[i];
    lines[slopes + i] = slope * core[i];
  }
}

/**
 * The index of the frequency from which the tails of the line spread no longer count. Flare in them shapes the low
 * frequencies, but to the high ones they bring only noise, unless they hold more than that, as a ghost image does.
 */
function tailEnd({ coreReach, transformSize }: Profile, estimates: Estimates): number {
  if (coreReach === Infinity) return Infinity;
  const { data, count } = estimates;
  const end = (TAIL_CYCLES * transformSize) / coreReach;
  const [first, last] = [Math.ceil(end / 2), Math.min(Math.ceil(3 * end), count - 1)];
  let significance = 0;
  for (let k = first; k <= last; k++) {
    significance += (data[k] - data[count + k]) ** 2 / varianceOf(estimates, k, 1, -1) / (last - first + 1);
  }
  return significance < TAIL_SIGNIFICANCE ? end : Infinity;
}

/** The jackknife variance of the blended SFR at frequency `k`. `whole` and `core` are the weights of the blend. */
function varianceOf({ data, count, replicates }: Estimates, k: number, whole: number, core: number): number {
  const best = whole * data[k] + core * data[count + k];
  let sum = 0;
  for (let i = 2 * count + k; i < data.length; i += 2 * count) {
    const difference = whole * data[i] + core * data[i + count] - best;
    sum += difference * difference;
  }
  return (sum * replicates) / (replicates - 1);
}

/** The two-sided 95% point of Student's t (Abramowitz and Stegun, 26.7.5), to 1% from three degrees of freedom up. */
function student95(freedom: number): number {
  return 1.96 + 2.37 / freedom + 2.82 / freedom ** 2 + 2.56 / freedom ** 3;
}
