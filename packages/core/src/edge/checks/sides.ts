// Whether the two sides of an edge settle on even tones. The limits are fixed by the sweeps in warnings.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import { contrastOf, spreadNoise, type Measurement } from '../profile/measure.js';
import { lineThrough } from '../profile/shading.js';
import type { Spectrum } from '../profile/spectrum.js';
import { mean } from '../numerics/statistics.js';

/** Warn when a fault may move the SFR by more than this. */
export const TOLERANCE = 0.02;
/** The share of the line spread that may seem to lie beyond the region. */
const MAX_TAIL = 0.015;
/**
 * The outer parts of each side from which its slope is taken. The far one is the freer of the blur's tails, and the
 * long one the quieter. That one also keeps so many pixels and blurs from the edge, and needs a run of so many pixels.
 */
const FAR = 0.4;
const LONG = { share: 0.7, pixels: 3, blurs: 2.5, leastRun: 2 };
/**
 * The window weighs light at 0.39 of a side, and the long run finds its slope at 0.65 or more. Where light is a parabola,
 * the slope at the first lies about this share of the way to the other side's. A tone shows it only down to this ratio.
 */
const INWARD = 0.25;
const MAX_RATIO = 5;
/** The standard errors from which a slope over the long run is warned of. One edge in a thousand gets there by noise. */
const LIGHT_SIGMAS = 3.3;
/** Coma gives the long run up to twice what it costs, so this much is warned of whichever is the cause. */
const MAX_LONG = 2 * TOLERANCE;
/**
 * What noise may add to each estimate, in units of the noise of the whole region's mean. A slope over part of a side
 * is far noisier than that mean: each figure is about four standard errors of its estimate.
 */
const PEDESTAL_NOISE = 70;
const TAIL_NOISE = 50;
const SHADING_NOISE = 35;
/** The pedestal is allowed this many of its standard errors by the jackknife, if that is more. */
const JACKKNIFE_SIGMAS = 3;
/** From this many it widens the band. Noise alone gets so far in about one edge in thirteen, by Student's t. */
const DOUBT_SIGMAS = 2;
/** Grain of six pixels averages out six times more slowly than white noise. What is coarser than that is shading. */
const MAX_COARSENESS = 6;
/** The room needed on each side, in 10–90% rises. The standard's window has no flat top, so it needs more. */
const ROOM_IN_RISES = 3;
const STANDARD_ROOM_IN_RISES = 5;
/** In blurs of the outline, 1.3 σ each: the longest 10–90% rise, which is 2 for a Gaussian, and where its slope is over. */
const MAX_RISE_IN_BLURS = 3;
const SETTLED_IN_BLURS = 1.5;
/** In pixels. Ringing reaches this far, however sharp the edge. */
export const MIN_ROOM = 6;

/**
 * Warns of a narrow region or of uneven light, where either is over `leniency` times the usual limit. Gives the spectrum
 * too, with its band widened for sides that slope too faintly to warn of, or that cannot be told from the blur's tails.
 */
export function checkSides(measurement: Measurement, leniency = 1): { warnings: MtfWarning[]; spectrum: Spectrum } {
  const { shadingError, edgeSpread, profile } = measurement;
  const sides = sidesOf(measurement);
  const far = sides.map((side) => pedestalOf(edgeSpread, side, side.far));
  const [pedestal, error] = [far[0] + far[1], farPedestalError(measurement, sides)];
  // The grain of a print and the blocks of a JPEG are coarser than a pixel, so only the jackknife sees all of them.
  const coarseNoise = (JACKKNIFE_SIGMAS * error) / PEDESTAL_NOISE;
  const fineNoise = spreadNoise(measurement, edgeSpread.length * profile.spacing);
  const noise = Math.max(fineNoise, Math.min(coarseNoise, MAX_COARSENESS * fineNoise));
  const long = longPedestal(measurement, sides, noise, far[0] - far[1]);
  const hasPedestal = Math.abs(pedestal) > leniency * (MAX_TAIL + PEDESTAL_NOISE * noise);
  const isShaded = shadingError > leniency * (TOLERANCE + (SHADING_NOISE * noise) / contrastOf(measurement));
  // No blur makes the tones slope against the step.
  const isUneven = isShaded || (hasPedestal && pedestal < 0) || long.isLight(leniency);
  const hasTail = hasPedestal || tailOf(measurement) > leniency * (MAX_TAIL + TAIL_NOISE * noise);
  const narrow = narrowRegion(measurement) ?? (hasTail && !isUneven ? longTails(measurement) : []);
  const effect = Math.max(shadingError, Math.abs(pedestal), long.size);
  // In a small and noisy region, light that would matter can hide in the noise, so the band must allow for it.
  const doubt = Math.max(
    Math.abs(pedestal) > DOUBT_SIGMAS * error ? Math.abs(pedestal) : 0,
    long.size,
    long.size + DOUBT_SIGMAS * long.error - TOLERANCE / 2,
  );
  return { warnings: [narrow, isUneven ? unevenLighting(effect) : []].flat(), spectrum: widened(measurement, doubt) };
}

/** A pedestal of area p scales the SFR by 1 / (1 + p), at all frequencies but those too low for the region to resolve. */
function widened({ spectrum, edgeSpread, profile }: Measurement, pedestal: number): Spectrum {
  if (pedestal === 0) return spectrum;
  const { frequencies, values, low, high } = spectrum;
  const width = edgeSpread.length * profile.spacing;
  const doubt = values.map((value, k) => pedestal * value * Math.min(1, frequencies[k] * width));
  return {
    ...spectrum,
    low: low.map((value, k) => Math.max(0, value - doubt[k])),
    high: high.map((value, k) => value + doubt[k]),
  };
}

function narrowRegion(measurement: Measurement): MtfWarning | undefined {
  const { edge, edgeSpread, profile, isStandard } = measurement;
  const room = roomOf(measurement) * profile.spacing;
  let rising = 0;
  for (const share of edgeSpread) if (share > 0.1 && share < 0.9) rising++;
  // Noise takes far samples into that range too, so the outline's blur bounds the rise.
  const rise = Math.min(rising * profile.spacing, MAX_RISE_IN_BLURS * edge.outline.blur);
  const needed = Math.max((isStandard ? STANDARD_ROOM_IN_RISES : ROOM_IN_RISES) * rise, MIN_ROOM);
  if (room >= needed) return undefined;
  const message =
    `The region reaches ${Math.round(room)} px from the edge, too little for its blur, so the SFR reads too high. ` +
    `Choose a region (roi) with ${Math.ceil(Math.max(needed, 2 * room))} px or more on each side.`;
  return { code: 'narrow-region', message, option: 'roi' };
}

/** The share of the line spread beyond the region. A tail like diffraction's, 1/d², has as much there as in the outer half. */
function tailOf(measurement: Measurement): number {
  const [{ edgeSpread, profile }, room] = [measurement, roomOf(measurement)];
  const level = (from: number): number =>
    mean(edgeSpread, Math.round(profile.centre + from * room), Math.round(profile.centre + (from + 0.25) * room));
  return 4 * Math.min(level(-0.75) - level(-1), level(0.75) - level(0.5));
}

/** One side of the edge, in samples: the window's area over it, and its far and long runs. A run of 0 is too short. */
interface Side {
  isLeft: boolean;
  area: number;
  far: number;
  long: number;
}

function sidesOf({ profile: { centre, spacing, window }, edge: { outline } }: Measurement): Side[] {
  const middle = Math.round(centre);
  return [true, false].map((isLeft) => {
    const length = isLeft ? middle : window.length - 1 - middle;
    // On a short side the slope is that of the blur, or of its ringing.
    const isSettled = (1 - FAR) * length * spacing > Math.max(MIN_ROOM, SETTLED_IN_BLURS * outline.blur);
    const clearance = Math.max(LONG.pixels, LONG.blurs * outline.blur) / spacing;
    const long = Math.floor(Math.min(LONG.share * length, length - clearance)) - 1;
    return {
      isLeft,
      area: length * (isLeft ? mean(window, 0, middle) : mean(window, middle)),
      far: isSettled ? Math.floor(FAR * length) : 0,
      long: long * spacing < LONG.leastRun ? 0 : long,
    };
  });
}

/** What the slope of a side's outer `run`, if it ran on under the edge, would add to the area of the line spread. */
function pedestalOf(spread: Float64Array, { isLeft, area }: Side, run: number): number {
  const first = isLeft ? 1 : spread.length - 2 - run;
  return run === 0 ? 0 : area * lineThrough(spread, first, first + run, 0).slope;
}

/**
 * The `size` of the pedestal by the long run of both sides, less what the `noise` of the region's mean adds to it; its
 * standard `error`; and whether it is past a limit that only light explains. Tails slope both sides alike and with the
 * step. Light slopes each as its tone, so that they differ by the contrast's share of their sum, and unlike coma it
 * leaves a `farDifference` too.
 */
function longPedestal(
  measurement: Measurement,
  sides: Side[],
  noise: number,
  farDifference: number,
): { size: number; error: number; isLight(leniency: number): boolean } {
  const { edgeSpread, tones } = measurement;
  if (sides.some(({ long }) => long === 0)) return { size: 0, error: 0, isLight: () => false };
  const [left, right] = sides.map((side) => pedestalOf(edgeSpread, side, side.long));
  // The slope of a line through n samples has 12 / n³ times the variance of one.
  const errors = sides.map(({ area, long }) => area * noise * Math.sqrt((12 * edgeSpread.length) / long ** 3));
  const [sum, difference, error] = [left + right, Math.abs(left - right), Math.hypot(...errors)];
  const ratio = Math.max(
    1 / MAX_RATIO,
    Math.min(MAX_RATIO, Math.abs((tones.right * sides[1].area) / (tones.left * sides[0].area))),
  );
  const weights = [ratio, 1 / ratio].map((other) => 1 - INWARD + INWARD * other);
  const inward = Math.max(Math.abs(sum), Math.abs(weights[0] * left + weights[1] * right));
  const isOver = (value: number, limit: number): boolean => value > Math.max(limit, LIGHT_SIGMAS * error);
  return {
    size: Math.sqrt(Math.max(0, inward ** 2 - error ** 2)),
    error,
    isLight(leniency) {
      const isLasting = isOver(sum / leniency, TOLERANCE) && farDifference / (left - right) > 0.5;
      const isLopsided = isOver(difference / leniency, TOLERANCE * contrastOf(measurement));
      return isOver(-sum / leniency, MAX_TAIL) || (isLopsided && (isLasting || isOver(inward / leniency, MAX_LONG)));
    },
  };
}

/**
 * The standard error of the far pedestal, from what each stretch of the edge added to it. Second differences between the
 * stretches keep out what the light adds, which changes smoothly along the edge.
 */
function farPedestalError({ profile: { deviations, values }, tones }: Measurement, [left, right]: Side[]): number {
  const parts = Array.from({ length: deviations.length / values.length }, (_, k) => {
    const deviation = deviations.subarray(k * values.length, (k + 1) * values.length);
    return pedestalOf(deviation, left, left.far) + pedestalOf(deviation, right, right.far);
  });
  const bends = parts.slice(2).map((part, k) => (part - 2 * parts[k + 1] + parts[k]) ** 2);
  return Math.sqrt((parts.length * mean(bends)) / 6) / Math.abs(tones.right - tones.left);
}

function longTails(measurement: Measurement): MtfWarning {
  const room = roomOf(measurement) * measurement.profile.spacing;
  const message =
    "Blur or uneven light reaches the region's sides and biases the SFR. Light the chart evenly, " +
    `or choose a region (roi) with ${Math.ceil(2 * room)} px or more on each side.`;
  return { code: 'narrow-region', message, option: 'roi' };
}

function unevenLighting(error: number): MtfWarning {
  const message =
    `The light changes across the edge, which may move the SFR by about ${error.toFixed(2)}. ` +
    'Light the chart evenly, or choose a narrower region (roi).';
  return { code: 'uneven-lighting', message, option: 'roi' };
}

/** The samples on the shorter side of the edge. */
function roomOf({ profile, edgeSpread }: Measurement): number {
  return Math.min(profile.centre, edgeSpread.length - 1 - profile.centre);
}
