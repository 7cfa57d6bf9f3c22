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
/** The outer part of each side, from which its slope is taken. */
const OUTER = 0.4;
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

/** Warns of a narrow region or of uneven light, where either is over `leniency` times the usual limit. */
export function sideWarnings(measurement: Measurement, leniency = 1): MtfWarning[] {
  const { shadingError, edgeSpread, profile } = measurement;
  const pedestal = pedestalOf(measurement, edgeSpread);
  // The grain of a print and the blocks of a JPEG are coarser than a pixel, so only the jackknife sees all of them.
  const coarseNoise = (JACKKNIFE_SIGMAS * pedestalError(measurement)) / PEDESTAL_NOISE;
  const fineNoise = spreadNoise(measurement, edgeSpread.length * profile.spacing);
  const noise = Math.max(fineNoise, Math.min(coarseNoise, MAX_COARSENESS * fineNoise));
  const hasPedestal = Math.abs(pedestal) > leniency * (MAX_TAIL + PEDESTAL_NOISE * noise);
  const isShaded = shadingError > leniency * (TOLERANCE + (SHADING_NOISE * noise) / contrastOf(measurement));
  // No blur makes the tones slope against the step.
  const isUneven = isShaded || (hasPedestal && pedestal < 0);
  const hasTail = hasPedestal || tailOf(measurement) > leniency * (MAX_TAIL + TAIL_NOISE * noise);
  const narrow = narrowRegion(measurement) ?? (hasTail && !isUneven ? longTails(measurement) : []);
  return [narrow, isUneven ? unevenLighting(Math.max(shadingError, Math.abs(pedestal))) : []].flat();
}

/**
 * The spectrum with its band widened for sides that still slope: light that is too faint to correct or to warn of, or
 * that cannot be told from the blur's tails. A pedestal of area p scales the SFR by 1 / (1 + p), at all frequencies
 * but those too low for the region to resolve.
 */
export function withDoubtOfSides(measurement: Measurement): Spectrum {
  const { spectrum, edgeSpread, profile, suspected } = measurement;
  // The far slopes are the quieter sign, but miss light that peaks there. The fit of curved light sees that too.
  const far = { effect: Math.abs(pedestalOf(measurement, edgeSpread)), error: pedestalError(measurement) };
  const pedestal = Math.max(
    ...[far, suspected].map((sign) => (sign && sign.effect > DOUBT_SIGMAS * sign.error ? sign.effect : 0)),
  );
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

/** What the slopes far from the edge, if they ran on under it, would add to the area of the line spread. */
function pedestalOf({ profile: { centre, spacing, window }, edge }: Measurement, edgeSpread: Float64Array): number {
  const middle = Math.round(centre);
  const [left, right] = [middle, edgeSpread.length - 1 - middle];
  const sides = [
    { length: left, first: 1, area: mean(window, 0, middle) * left },
    { length: right, first: edgeSpread.length - 2 - Math.floor(OUTER * right), area: mean(window, middle) * right },
  ];
  // On a short side the slope is that of the blur, or of its ringing.
  return sides
    .filter(({ length }) => (1 - OUTER) * length * spacing > Math.max(MIN_ROOM, SETTLED_IN_BLURS * edge.outline.blur))
    .reduce(
      (sum, { length, first, area }) =>
        sum + area * lineThrough(edgeSpread, first, first + Math.floor(OUTER * length), 0).slope,
      0,
    );
}

/**
 * The standard error of the pedestal, from what each stretch of the edge added to it. Second differences between the
 * stretches keep out what the light adds, which changes smoothly along the edge.
 */
function pedestalError(measurement: Measurement): number {
  const {
    profile: {
      deviations,
      values: { length },
    },
    tones,
  } = measurement;
  const parts = Array.from({ length: deviations.length / length }, (_, k) =>
    pedestalOf(measurement, deviations.subarray(k * length, (k + 1) * length)),
  );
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
