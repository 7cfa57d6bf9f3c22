// Fixed-pattern noise in the lines of the sensor that run along the edge. It is the same in every stretch of the edge,
// so it neither averages out nor shows in the band. The limits are fixed by the sweeps in biases.slow.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import { strideOf } from '../image/plane.js';
import { mean } from '../numerics/statistics.js';
import { flatTop } from '../numerics/windows.js';
import type { Measurement } from '../profile/measure.js';
import { lineThrough } from '../profile/shading.js';
import type { Edge } from '../trace/find-edge.js';
import { middleRow } from '../trace/trace.js';
import type { Shoulders } from './shoulder.js';
import { MIN_ROOM, TOLERANCE } from './sides.js';

/** The fewest pixels from which a column is judged, in each half of the edge. */
const MIN_PIXELS = 3;
/** Shading and the tails of the blur are smooth over this many columns on each side. */
const TREND_REACH = 4;
/** The two halves of the edge must agree on a pattern by this many standard errors of Fisher's z. */
const SIGNIFICANCE = 4.5;
/** The columns under the blur cannot be seen, and may add half as much again. */
const UNSEEN = 1.5;
/** A Gaussian whose variance grows by a share x loses 0.37 x of SFR, and about 0.09 x over the upper half of its flank. */
const CHEQUER_EFFECT = 4;
/** Noise alone gets this far in one edge in ten thousand. */
const CHEQUER_SIGMAS = 4;

/** How much brighter a column is than the one before it, in the upper and the lower half of the edge. */
interface ColumnStep {
  column: number;
  upper: number;
  lower: number;
}

/** Warns where a pattern of columns may move the SFR by more than `leniency` times the usual limit. */
export function linePattern(measurement: Measurement, leniency = 1): MtfWarning | undefined {
  const steps = columnSteps(measurement.edge);
  if (!isPatterned(steps)) return undefined;
  const error = UNSEEN * effectOf(steps, measurement);
  if (!(error > leniency * TOLERANCE)) return undefined;
  const lines = measurement.edge.plane.across === 1 ? 'columns' : 'rows';
  const message =
    `The picture's ${lines} differ in a fixed pattern, which may move the SFR by about ${error.toFixed(2)}. ` +
    'Subtract a dark frame and flat-field the picture, or use a longer or more slanted edge.';
  return { code: 'fixed-pattern', message };
}

/**
 * Warns where alternate pixels show different edges. A mosaic in neutral light has no pattern in its tones, but its
 * colours still differ in blur, and the mix of them is not the SFR of any.
 */
export function hiddenMosaic({ chequer, chequerError }: Shoulders): MtfWarning | undefined {
  if (!(CHEQUER_EFFECT * chequer > TOLERANCE && chequer > CHEQUER_SIGMAS * chequerError)) return undefined;
  const message =
    'Alternate pixels, as on a chequerboard, show different blurs. If the picture is a white-balanced raw mosaic, ' +
    'the SFR is a mix of its colours: set bayer. If not, it holds artefacts of demosaicing.';
  return { code: 'raw-mosaic', message, option: 'bayer' };
}

/** The steps between a channel's columns, from their pixels that lie clear of the blur, less their smooth trend. */
function columnSteps({ plane, trace, reach }: Edge): ColumnStep[] {
  const { data, width, mask } = plane;
  const [stride, clearance, middle] = [strideOf(plane), Math.max(MIN_ROOM, reach), middleRow(trace)];
  const [sums, counts] = [new Float64Array(2 * width), new Float64Array(2 * width)];
  for (const row of trace.rows) {
    const centre = trace.path.at(row) + stride / 2;
    const half = row < middle ? 0 : width;
    for (let x = stride, i = row * width + x; x < width; x++, i++) {
      if (Math.abs(x - centre) < clearance || (mask && (mask[i] || mask[i - stride]))) continue;
      sums[half + x] += data[i] - data[i - stride];
      counts[half + x]++;
    }
  }
  const steps: ColumnStep[] = [];
  for (let x = 0; x < width; x++) {
    if (Math.min(counts[x], counts[width + x]) < MIN_PIXELS) continue;
    steps.push({ column: x, upper: sums[x] / counts[x], lower: sums[width + x] / counts[width + x] });
  }
  const centre = trace.path.at(middle);
  const sides = [steps.filter(({ column }) => column < centre), steps.filter(({ column }) => column >= centre)];
  return sides.filter(({ length }) => length > TREND_REACH).flatMap(withoutTrend);
}

/** The steps of one side, each less the straight line through its neighbours. */
function withoutTrend(steps: ColumnStep[]): ColumnStep[] {
  const uppers = Float64Array.from(steps, ({ upper }) => upper);
  const lowers = Float64Array.from(steps, ({ lower }) => lower);
  return steps.map(({ column }, k) => {
    const [first, last] = [Math.max(0, k - TREND_REACH), Math.min(steps.length - 1, k + TREND_REACH)];
    const rest = (values: Float64Array): number => values[k] - lineThrough(values, first, last, k).value;
    return { column, upper: rest(uppers), lower: rest(lowers) };
  });
}

/** Noise differs between the halves, and what belongs to the edge, such as ringing, moves with it to other columns. */
function isPatterned(steps: ColumnStep[]): boolean {
  let [shared, uppers, lowers] = [0, 0, 0];
  for (const { upper, lower } of steps) {
    shared += upper * lower;
    uppers += upper * upper;
    lowers += lower * lower;
  }
  const correlation = Math.min(1, shared / Math.sqrt(uppers * lowers));
  // Neighbouring steps share a column, which leaves two in three of them independent.
  return Math.atanh(correlation) * Math.sqrt((2 * steps.length) / 3 - 3) > SIGNIFICANCE;
}

/**
 * The most that the steps add to the SFR up to Nyquist. They join the line spread, smeared by the edge's travel across
 * the columns, so their transform is multiplied by that of the travel.
 */
function effectOf(steps: ColumnStep[], { edge: { plane, trace }, tones }: Measurement): number {
  const crossings = trace.rows.map((row) => trace.path.at(row));
  const centre = mean(crossings);
  const columns = steps.map(({ column }) => column);
  const windowed = steps.map(
    ({ column, upper, lower }) =>
      (flatTop((column - centre) / (column < centre ? centre : plane.width - centre)) * (upper + lower)) / 2,
  );
  const shares = crossings.map(() => 1 / crossings.length);
  let largest = 0;
  for (let k = 1; k <= plane.width; k++) {
    const frequency = k / (2 * plane.width);
    largest = Math.max(largest, modulusAt(frequency, columns, windowed) * modulusAt(frequency, crossings, shares));
  }
  // The seen columns stand for all, each step of which spans a stride.
  return (largest * plane.width) / (strideOf(plane) * steps.length * Math.abs(tones.right - tones.left));
}

/** The modulus of the Fourier transform of `values` that lie at uneven `places`. */
function modulusAt(frequency: number, places: number[], values: number[]): number {
  let [real, imaginary] = [0, 0];
  for (let i = 0; i < places.length; i++) {
    real += values[i] * Math.cos(2 * Math.PI * frequency * places[i]);
    imaginary += values[i] * Math.sin(2 * Math.PI * frequency * places[i]);
  }
  return Math.hypot(real, imaginary);
}
