// What makes a measured edge suspect. The limits are fixed by the sweeps in warnings.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import type { Picture } from '../image/picture.js';
import { isOwnPixel, strideOf } from '../image/plane.js';
import { contrastOf, type Measurement } from '../profile/measure.js';
import { mean } from '../numerics/statistics.js';
import type { Edge } from '../trace/find-edge.js';
import { cosineOf, residualsOf } from '../trace/trace.js';
import { linePattern } from './line-pattern.js';
import { fewLevels } from './rounding.js';
import { TOLERANCE } from './sides.js';

const DEGREE = Math.PI / 180;
/** The least modulation, (light − dark) / (light + dark), that ISO 12233 accepts. */
const MIN_CONTRAST = 0.2;
/** A tone table's end segments are carried on, which is safe for this share of the step. */
const TABLE_SLACK = 0.05;
/**
 * The widest gap, in pixels, between the distances at which an edge is sampled: for any edge, where Nyquist itself
 * begins to alias; for a lens with contrast left at 1 cy/px; and for the standard, whose bins are a quarter pixel.
 */
const MAX_GAP = 0.55;
const MAX_GAP_IF_SHARP = 0.4;
const MAX_GAP_OF_STANDARD = 0.3;
/** An edge with this SFR at Nyquist pulls its trace toward the pixel grid, unless it crosses so many pixels. */
const VERY_SHARP = 0.4;
const MIN_TRAVEL = 2;
/**
 * A mosaic's greens lie in diagonal lines, two columns apart. An edge that crosses fewer than four is pulled toward them,
 * and a very sharp one needs twice as many.
 */
const MIN_DIAGONAL_TRAVEL = 8;
/** The SFR near 1 cy/px from which half-pixel sampling folds a visible part of it back. */
const MAX_ALIASED = 0.08;
/** An edge may stray from its path by this many pixels RMS, or this share of its blur. Either lowers the SFR by 0.02. */
const MAX_STRAY = 0.15;
const MAX_STRAY_IN_BLURS = 0.2;
/** The autocovariance of noise alone has a standard error of its variance over √n. One edge in 1,500 gets this many. */
const STRAY_SIGMAS = 3.2;
/** The standard's path may miss the default's by this many pixels RMS, or this share of the blur. */
const MAX_MISS = 0.25;
/** The half-width of the band near Nyquist from which a curve says little there. */
const MAX_MARGIN = 0.15;
/** The two methods differ by nearly this much on sound photographs. */
const MAX_METHOD_DIFFERENCE = 0.04;

/** The warnings for a region's grey, luminance or green, with those of its `sides`. */
export function edgeWarnings(measurement: Measurement, picture: Picture, sides: MtfWarning[]): MtfWarning[] {
  return [
    lowContrast(measurement) ?? fewLevels(measurement, picture),
    outsideTable(measurement, picture),
    badAngle(measurement),
    ...sides,
    linePattern(measurement),
    raggedEdge(measurement),
    misplacedEdge(measurement),
    noisyEdge(measurement),
  ].filter((warning) => warning !== undefined);
}

function lowContrast(measurement: Measurement): MtfWarning | undefined {
  const contrast = contrastOf(measurement);
  if (!(contrast < MIN_CONTRAST)) return undefined;
  const message =
    `The edge's contrast is ${Math.floor(100 * contrast)}%, under ${100 * MIN_CONTRAST}%, so noise and shading weigh ` +
    'heavily. Use a chart whose tones are about 4 to 1.';
  return { code: 'low-contrast', message };
}

function outsideTable({ tones: { left, right } }: Measurement, { tableRange }: Picture): MtfWarning | undefined {
  const slack = TABLE_SLACK * Math.abs(right - left);
  if (!tableRange || [left, right].every((tone) => tone > tableRange[0] - slack && tone < tableRange[1] + slack))
    return undefined;
  const message =
    "The edge's tones lie outside the tone table, so their encoding is a guess. " +
    "Give a toneTable that covers them, in the picture's own counts.";
  return { code: 'encoded-image', message, option: 'toneTable' };
}

export function badAngle({ edge, spectrum, isStandard }: Measurement): MtfWarning | undefined {
  const { trace } = edge;
  const slant = Math.atan(Math.abs(trace.slope));
  const warn = (problem: string, cure = 'Turn the chart to about 5°.'): MtfWarning => ({
    code: 'edge-angle',
    message: `The edge is slanted by ${(slant / DEGREE).toFixed(1)}°, ${problem}. ${cure}`,
  });
  const tooFew = 'so its pixels sample it at too few distances';
  if (slant < DEGREE) return warn(`within a degree of an axis, ${tooFew}`);
  if (Math.abs(slant - Math.PI / 4) < DEGREE) return warn(`within a degree of the diagonal, ${tooFew}`);

  const isVerySharp = spectrum.values[spectrum.values.length >> 1] > VERY_SHARP;
  const diagonalTravel = (1 - Math.abs(trace.slope)) * trace.rows.length;
  if (strideOf(edge.plane) > 1 && diagonalTravel < (isVerySharp ? 2 : 1) * MIN_DIAGONAL_TRAVEL) {
    return warn('so near the diagonals of the mosaic that its pixels sample it at too few distances');
  }

  const gap = widestGap(edge);
  const travel = Math.abs(trace.slope) * trace.rows.length;
  if (gap > MAX_GAP && travel > 2 * strideOf(edge.plane)) return warn(`in step with the mosaic, ${tooFew}`);
  if (gap > MAX_GAP || (isVerySharp && travel < MIN_TRAVEL)) {
    return {
      ...warn(`and is short, ${tooFew}`, 'Choose a longer region (roi), or slant the chart more.'),
      option: 'roi',
    };
  }
  if (isStandard && gap > MAX_GAP_OF_STANDARD) {
    const problem = "where the standard's bins fill unevenly and it misreads a sharp edge";
    return { ...warn(problem, 'Use the default method.'), option: 'standard', suggested: false };
  }
  const isAliased = gap > MAX_GAP_IF_SHARP && mean(spectrum.low, Math.floor(0.9 * spectrum.low.length)) > MAX_ALIASED;
  return isAliased ? warn(`a simple slope such as 1/2, ${tooFew} for so sharp a lens`) : undefined;
}

/** The widest gap, in columns, between the offsets from the edge at which the plane has pixels of its own. */
function widestGap({ plane, trace }: Edge): number {
  const period = strideOf(plane);
  const offsets: number[] = [];
  for (const row of trace.rows) {
    for (let x = 0; x < period; x++) {
      const offset = trace.path.at(row) - x;
      if (isOwnPixel(plane, x, row)) offsets.push(offset - period * Math.floor(offset / period));
    }
  }
  const sorted = Float64Array.from(offsets).sort();
  return sorted.reduce((widest, offset, i) => Math.max(widest, (sorted[i + 1] ?? sorted[0] + period) - offset), 0);
}

function raggedEdge({ edge: { trace, outline } }: Measurement): MtfWarning | undefined {
  const residuals = residualsOf(trace);
  // Noise differs from row to row and drops out of this autocovariance, whereas a true departure lasts.
  const products = residuals.slice(2).map((residual, i) => residual * residuals[i]);
  const departure = Math.sqrt(Math.max(0, mean(products))) * cosineOf(trace);
  const fromNoise = Math.sqrt(
    (STRAY_SIGMAS * mean(residuals.map((residual) => residual ** 2))) / Math.sqrt(residuals.length),
  );
  if (!(departure > Math.max(MAX_STRAY, MAX_STRAY_IN_BLURS * outline.blur, fromNoise))) return undefined;
  const message =
    `The edge strays from its fitted path by ${departure.toFixed(2)} px RMS, which reads as blur. ` +
    'Use a cleaner edge, a smaller region (roi) or a higher fitOrder.';
  return { code: 'ragged-edge', message, option: 'roi' };
}

/** The standard takes the centroid of every whole row, also of one that the edge has left. */
function misplacedEdge({ edge: { trace, outline }, profile, isStandard }: Measurement): MtfWarning | undefined {
  if (!isStandard) return undefined;
  const offsets = profile.trace.rows.map((row) => profile.trace.path.at(row) - trace.path.at(row));
  const departure = Math.sqrt(mean(offsets.map((offset) => offset ** 2)) - mean(offsets) ** 2) * cosineOf(trace);
  if (!(departure > MAX_MISS * Math.max(1, outline.blur))) return undefined;
  const message =
    `The standard's fit misses the edge by ${departure.toFixed(2)} px RMS, which reads as blur. ` +
    'Choose a region (roi) in which the edge keeps well away from the sides, or use the default method.';
  return { code: 'ragged-edge', message, option: 'roi' };
}

function noisyEdge({ spectrum: { high, values } }: Measurement): MtfWarning | undefined {
  const [from, to] = [Math.floor(0.4 * values.length), Math.ceil(0.5 * values.length)];
  const margin = mean(high, from, to) - mean(values, from, to);
  if (!(margin > MAX_MARGIN)) return undefined;
  const message =
    `Noise leaves the SFR uncertain by ±${margin.toFixed(2)} near Nyquist, and lifts it where it is low. ` +
    'Use more light, a longer edge or the mean of several pictures.';
  return { code: 'noisy-edge', message };
}

/**
 * Warns where the standard's choices have moved its curve from the default's by more than noise explains. It does not
 * correct odd and even columns either, so a region that `isPatterned` is held to the usual tolerance.
 */
export function standardBias(
  { spectrum: standard }: Measurement,
  { spectrum: usual }: Measurement,
  isPatterned: boolean,
): MtfWarning[] {
  let largest = 0;
  for (let k = 1; standard.frequencies[k - 1] < 0.5; k++) {
    const place = standard.frequencies[k] / usual.frequencies[1];
    const i = Math.floor(place);
    const value = usual.values[i] + (place - i) * (usual.values[i + 1] - usual.values[i]);
    const difference = Math.abs(value - standard.values[k]);
    const excess = Math.max(value - standard.high[k], standard.low[k] - value);
    const isOff =
      (isPatterned && difference > TOLERANCE) || (standard.frequencies[k] <= 0.5 && excess > MAX_METHOD_DIFFERENCE);
    if (isOff) largest = Math.max(largest, difference);
  }
  if (largest === 0) return [];
  const cause = isPatterned
    ? 'it does not correct the pattern of odd and even columns or rows. Flat-field the picture, or use'
    : 'its window or its fit does not suit this region. Choose another (roi), or use';
  const message = `The standard's curve lies up to ${largest.toFixed(2)} from the default method's: ${cause} the default method.`;
  return [{ code: 'standard-bias', message, option: 'standard', suggested: false }];
}
