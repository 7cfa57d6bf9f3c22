// Rounding to few levels. The limits are fixed by the sweeps in biases.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import { extremesOf } from '../numerics/statistics.js';
import { distanceTo, type Measurement } from '../profile/measure.js';
import { samplesBeside } from './clipping.js';
import { TOLERANCE } from './sides.js';

/** In levels of an integer image: with noise that dithers them, and without, when rounding is worth 0.02. */
const MIN_STEP = 16;
const MIN_CLEAN_STEP = 64;
/** In levels. Noise of this much halves the steps of rounding, whose first harmonic it scales by exp(−2π²σ²). */
const MIN_DITHER = 0.2;
/** Levels that were scaled and rounded again lie within this share of a level of an even ladder. */
const OFF_LEVEL = 0.1;
/** In cycles per 10–90% rise. A Gaussian's own SFR has fallen to 0.006 here, so what lies beyond is the staircase's. */
const END_OF_BLUR = 1.3;
/** Rounding a blur with a 10–90% rise of r pixels to N levels moves the SFR by up to this times √r / N. */
const STAIRCASE = 1.1;

/** Rounding with no noise to dither it makes a staircase of the edge, whose steps a wide blur draws apart. */
export function fewLevels(measurement: Measurement, picture: Picture): MtfWarning | undefined {
  const { edge, tones, spectrum } = measurement;
  const levels = levelsSpanned(measurement, picture);
  const isDithered = (edge.noise * levels) / Math.abs(tones.right - tones.left) > MIN_DITHER;
  const cure = 'Raise the exposure, or save more bits.';
  if (levels < (isDithered ? MIN_STEP : MIN_CLEAN_STEP)) {
    const message = `The edge spans only ${Math.round(levels)} levels, so rounding distorts it. ${cure}`;
    return { code: 'low-contrast', message };
  }
  // By stationary phase, the steps that lie 1/f apart add to the SFR at f in proportion to the root of the blur's width.
  const rise = distanceTo(measurement, 0.9) - distanceTo(measurement, 0.1);
  const bound = (STAIRCASE * Math.sqrt(rise)) / levels;
  // The staircase cannot have added more than the curve holds past the blur's own fall.
  const held = extremesOf(
    spectrum.values.filter((_, k) => spectrum.frequencies[k] * rise > END_OF_BLUR && spectrum.frequencies[k] <= 0.5),
  )[1];
  if (isDithered || !(Math.min(bound, held) > TOLERANCE)) return undefined;
  const message =
    `Rounding to ${Math.round(levels)} levels with no noise turns so wide a blur into a staircase, and this ` +
    `quantisation adds up to ${Math.min(bound, held).toFixed(2)} to the SFR at high frequencies. ${cure}`;
  return { code: 'low-contrast', message };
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
