// Rounding to few levels. The limits are fixed by the sweeps in biases.slow.test.ts.
import { backend } from '../../fourier/choose-backend.js';
import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import { extremesOf } from '../numerics/statistics.js';
import type { Measurement } from '../profile/measure.js';
import { samplesBeside } from './clipping.js';
import { TOLERANCE } from './sides.js';

/** In levels of an integer image: with noise that dithers them, and without, when rounding is worth 0.02. */
const MIN_STEP = 16;
const MIN_CLEAN_STEP = 64;
/** In levels. Noise of this much halves the steps of rounding, whose first harmonic it scales by exp(−2π²σ²). */
const MIN_DITHER = 0.2;
/** Levels that were scaled and rounded again lie within this share of a level of an even ladder. */
const OFF_LEVEL = 0.1;
/** A staircase is smoothed over this many levels each way. That finds what it adds to within about a tenth. */
const SMOOTHING = 2.2;
const MAX_ERROR = 0.9 * TOLERANCE;
/** Rounding the tones may cut up to half a level off each tail, unseen. Over the levels, this is about what that costs. */
const LOST_TAILS = 1.2;
/** Over this many levels, no blur that fits a region makes a staircase that matters. */
const MANY_LEVELS = 1000;

/** Rounding with no noise to dither it makes a staircase of the edge, whose steps a wide blur or its tails draw apart. */
export function fewLevels(measurement: Measurement, picture: Picture): MtfWarning | undefined {
  const { edge, tones } = measurement;
  const levels = levelsSpanned(measurement, picture);
  const isDithered = (edge.noise * levels) / Math.abs(tones.right - tones.left) > MIN_DITHER;
  const cure = 'Raise the exposure, or save more bits.';
  if (levels < (isDithered ? MIN_STEP : MIN_CLEAN_STEP)) {
    const message = `The edge spans only ${Math.round(levels)} levels, so rounding distorts it. ${cure}`;
    return { code: 'low-contrast', message };
  }
  if (isDithered || levels > MANY_LEVELS) return undefined;
  const error = Math.hypot(staircaseError(measurement, levels), LOST_TAILS / levels);
  if (!(error > MAX_ERROR)) return undefined;
  const message =
    `Rounding to ${Math.round(levels)} levels with no noise turns the blur into a staircase, and this ` +
    `quantisation moves the SFR by up to ${error.toFixed(2)}. ${cure}`;
  return { code: 'low-contrast', message };
}

/** The most that the steps add up to Nyquist: the spectrum of the line spread's departure from its own smooth course. */
function staircaseError(
  { edgeSpread, profile: { window, spacing, transformSize } }: Measurement,
  levels: number,
): number {
  const width = edgeSpread.length;
  const sums = new Float64Array(width + 1);
  for (let i = 0; i < width; i++) sums[i + 1] = sums[i] + edgeSpread[i];
  const steps = new Float64Array(width);
  const isNear = (i: number, k: number): boolean => Math.abs(edgeSpread[k] - edgeSpread[i]) * levels < SMOOTHING;
  for (let i = 0, reach = 0; i < width; i++) {
    // The reach changes little from one sample to the next.
    const fits = (length: number): boolean =>
      length <= Math.min(i, width - 1 - i) && isNear(i, i - length) && isNear(i, i + length);
    while (!fits(reach) && reach > 0) reach--;
    while (fits(reach + 1)) reach++;
    steps[i] = window[i] * (edgeSpread[i] - (sums[i + reach + 1] - sums[i - reach]) / (2 * reach + 1));
  }
  const moduli = { data: new Float64Array(Math.floor((transformSize * spacing) / 2) + 1), height: 1 };
  backend().rowModuli({ data: steps, width, height: 1 }, transformSize, {
    ...moduli,
    width: moduli.data.length,
  });
  return extremesOf(moduli.data.map((modulus, k) => (2 * Math.PI * k * modulus) / transformSize))[1];
}

/** The levels between two tones, also where few bits were scaled to many or to floats. Infinity if nothing was rounded. */
export function levelsSpanned({ edge, tones: { left, right } }: Measurement, picture: Picture): number {
  const { toLinear, isInteger } = picture;
  const values = Float64Array.from(new Set(samplesBeside(picture, edge.plane, 1, edge))).sort();
  const gaps = values.subarray(1).map((value, i) => value - values[i]);
  const [least] = extremesOf(gaps);
  const isScaled = gaps.every((gap) => Math.abs(gap / least - Math.round(gap / least)) < OFF_LEVEL);
  const quantum = isScaled ? least : isInteger ? 1 : 0;
  const [lowest, highest] = [values[0], values[values.length - 1]];
  const lightPerCount = toLinear ? (toLinear(highest) - toLinear(lowest)) / (highest - lowest) : 1;
  return Math.abs(right - left) / (quantum * lightPerCount);
}
