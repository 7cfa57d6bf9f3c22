// The figures that camera engineers quote, from an SFR and from an edge spread.
import { firstCrossing } from '../curves/first-crossing.js';
import { valueAt } from '../curves/value-at.js';
import type { Curve } from '../model/curve.js';
import type { MtfWarning } from '../model/warning.js';
import { distanceTo, meanSpread, spreadNoise, type Measurement } from './profile/measure.js';
import { extremesOf, indexOfMax } from './numerics/statistics.js';

/** Frequencies are in cy/px and lengths in px, or in cy/mm and µm given a pitch. */
export interface EdgeReadOuts {
  /** Where the SFR first falls to 0.5, 0.3, 0.2 and 0.1. Each is undefined when it never does. */
  readonly mtf50: number | undefined;
  readonly mtf30: number | undefined;
  readonly mtf20: number | undefined;
  readonly mtf10: number | undefined;
  /** Where it falls to half of its peak, which sharpening lifts less than it does `mtf50`. */
  readonly mtf50Peak: number | undefined;
  /** The highest SFR up to Nyquist, and its frequency: 1 at 0 unless something lifts the curve. */
  readonly peak: number;
  readonly peakFrequency: number;
  /** The Nyquist frequency, 0.5 cy/px, and the SFR there. */
  readonly nyquist: number;
  readonly mtfNyquist: number;
  /** The distance in which the edge spread rises from 10% to 90%. */
  readonly rise: number;
  /** How far the edge spread passes the light tone, and the dark one, beside the edge, as shares of the step. */
  readonly overshoot: number;
  readonly undershoot: number;
  /** Whether the peak or the ringing is beyond noise. No lens gives either, so the figures then include sharpening. */
  readonly sharpened: boolean;
}

/** Ringing is sought this many pixels past the rise, or two rises if that is more. */
const RINGING_REACH = 8;
/** A lift or an overshoot of less than this may come from shading that is too slight to be warned of. */
const MIN_SHARPENING = 0.03;
/** In standard deviations: the highest of some fifty samples of noise stays under it, on the noisier side too. */
const NOISE_CREST = 5;

/** The faults that lift an SFR as sharpening does. */
const UNEVEN_SIDES = ['uneven-lighting', 'edge-blemish'];

export function readOutsOf(
  sfr: Curve,
  measurement: Measurement,
  warnings: readonly MtfWarning[],
  pitch: number | undefined,
): EdgeReadOuts {
  const nyquist = pitch === undefined ? 0.5 : 500 / pitch;
  // Past Nyquist a peak is noise, not sharpening.
  const top = indexOfMax(sfr.values.filter((_, k) => sfr.coords[k] <= nyquist));
  const fall = { ...sfr, coords: sfr.coords.subarray(top), values: sfr.values.subarray(top), band: undefined };
  const mtf50 = firstCrossing(sfr, 0.5);

  const { edgeSpread, profile, tones, spectrum } = measurement;
  const [from, to] = [distanceTo(measurement, 0.1), distanceTo(measurement, 0.9)];
  const reach = Math.max(RINGING_REACH, 2 * (to - from));
  const indexAt = (distance: number): number => Math.max(0, Math.round(profile.centre + distance / profile.spacing));
  const [least, greatest] = extremesOf(edgeSpread.subarray(indexAt(from - reach), indexAt(to + reach)));
  const [onLeft, onRight] = [Math.max(0, -least), Math.max(0, greatest - 1)];
  // Ringing dies away within its reach, whereas the overshoot that shading gives lasts.
  const [before, after] = [from - reach, to + reach].map((at) => meanSpread(measurement, at - 1, at + 1));
  const ringing = Math.max(Math.min(onLeft, before - least), Math.min(onRight, greatest - after));
  const isRinging = ringing > MIN_SHARPENING + NOISE_CREST * spreadNoise(measurement, profile.spacing);
  const isEven = !warnings.some(({ code }) => UNEVEN_SIDES.includes(code));
  const isRising = tones.right > tones.left;
  return {
    mtf50,
    mtf30: firstCrossing(sfr, 0.3),
    mtf20: firstCrossing(sfr, 0.2),
    mtf10: firstCrossing(sfr, 0.1),
    mtf50Peak: top === 0 ? mtf50 : firstCrossing(fall, sfr.values[top] / 2),
    peak: sfr.values[top],
    peakFrequency: sfr.coords[top],
    nyquist,
    mtfNyquist: valueAt(sfr, nyquist) ?? NaN,
    rise: (to - from) * (pitch ?? 1),
    overshoot: isRising ? onRight : onLeft,
    undershoot: isRising ? onLeft : onRight,
    sharpened: isRinging || (isEven && spectrum.low[top] > 1 + MIN_SHARPENING),
  };
}
