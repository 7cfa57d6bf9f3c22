// The shape in which an edge meets one of its tones. A blur rounds it off, whereas clipping leaves a corner.
import type { Measurement } from '../profile/measure.js';
import { binPixels, projectAcross } from '../trace/bins.js';
import { extentOf } from '../trace/trace.js';

/** The edge spread on the way to a tone, from 0 to 1, at ascending distances in pixels. Straight lines join them. */
interface Shoulder {
  distances: number[];
  levels: number[];
}

/** A shoulder as it looks at one depth under its tone. */
export interface Corner {
  /**
   * The area that the shoulder lacks from there on, over the triangle that it would lack if its slope from three times
   * that depth ran straight on.
   * It is 1 where a slope is cut off, and from 2 to 2.6 for a Gaussian, the more the nearer the tone. It is NaN where
   * the points are too sparse to tell, or the region ends too soon.
   */
  rounding: number;
  /** The standard error of `rounding`. */
  error: number;
  /** What was taken off `rounding` for the straight lines between sparse points, which add from nothing to as much. */
  slack: number;
  /** How far the tone beyond is from level, past what noise explains, as a share of the step. */
  unevenness: number;
}

export interface Shoulders {
  light: Shoulder;
  dark: Shoulder;
  /** A pixel's noise on the upper half of the flank, as a share of the step, and the relative standard error of that. */
  flank: number;
  flankError: number;
  /** How far alternate pixels, as on a chequerboard, lie above and below that part of the flank, and its standard error. */
  chequer: number;
  chequerError: number;
  /** The pixels to each px of distance. */
  density: number;
}

/** The spline's knots would round a corner off, so the pixels are binned afresh: so many bins to a pixel, or to a blur. */
const BINS = 16;
/** A shoulder is followed for so many pixels, or reaches of the blur, along no more rows than this. */
const LENGTH = { pixels: 8, reaches: 2.5 };
const MAX_ROWS = 200;
/** The corner is over within the first length, and the tone is taken over the second: so many pixels, or lengths of that slope. */
const CORNER = { pixels: 0.2, widths: 1.5 };
const RUN = { pixels: 2, widths: 4 };
/** A flat field may tilt the tone by this share of the step over the whole side. */
const MAX_DRIFT = 0.05;

export function shouldersOf({ edge, tones }: Measurement): Shoulders {
  const { plane, trace, outline, reach } = edge;
  const { data, width, mask } = plane;
  const [extent, length] = [extentOf(plane, trace), Math.ceil(Math.max(LENGTH.pixels, LENGTH.reaches * reach))];
  const [from, to] = [Math.max(extent.from, -length), Math.min(extent.to, length)];
  const bin = Math.max(1, outline.blur) / BINS;
  const projection = projectAcross(trace, { from, to }, bin, MAX_ROWS);
  const { counts, sums, places } = binPixels(plane, projection);
  const step = tones.right - tones.left;
  const right: Shoulder = { distances: [], levels: [] };
  for (let i = 0; i < counts.length; i++) {
    if (counts[i] === 0) continue;
    right.distances.push(from + (bin * places[i]) / counts[i]);
    right.levels.push((sums[i] / counts[i] - tones.left) / step);
  }
  const left = {
    distances: right.distances.map((d) => -d).reverse(),
    levels: right.levels.map((v) => 1 - v).reverse(),
  };
  const [light, dark] = step > 0 ? [right, left] : [left, right];

  const ends = [0.5, 0.95].map((level) => Math.sign(step) * crossing(light, level));
  const [start, end] = [Math.min(...ends), Math.max(...ends)];
  let [squares, alternating, count] = [0, 0, 0];
  for (const { row, offset, scale } of projection.rows) {
    const first = Math.max(0, Math.ceil(((start - from) / bin - offset) / scale));
    for (let x = first, d = from + bin * (offset + scale * x); d < end && x < width; x++, d += bin * scale) {
      if (mask?.[row * width + x]) continue;
      const residual = (data[row * width + x] - tones.left) / step - levelAt(right, d);
      squares += residual * residual;
      alternating += (row + x) & 1 ? residual : -residual;
      count++;
    }
  }
  // Each bin has fitted away the noise of one pixel.
  const freedom = Math.max(1, count - (segmentAt(right, end) - segmentAt(right, start)));
  const density = (projection.rows.length * plane.places.length) / 4;
  const [flank, share] = [Math.sqrt(squares / freedom), 1 / Math.sqrt(freedom)];
  const chequer = Math.abs(alternating) / freedom;
  const chequerError = share * Math.sqrt(Math.max(0, flank ** 2 - chequer ** 2));
  return { light, dark, flank, flankError: share / Math.SQRT2, chequer, chequerError, density };
}

/** One side's shoulder at each of the `depths`, which descend. `tone` is a pixel's noise there, as a share of the step. */
export function cornersOf(shoulders: Shoulders, side: 'light' | 'dark', depths: number[], tone: number): Corner[] {
  const { [side]: shoulder, flank, density } = shoulders;
  const { distances } = shoulder;
  let top = 1;
  return depths.map((depth) => {
    const level = top - depth;
    const start = crossing(shoulder, level);
    const width = start - crossing(shoulder, level - 2 * depth);
    const [corner, run] = [CORNER, RUN].map(({ pixels, widths }) => Math.max(pixels, widths * width));
    const meanOf = (from: number, length: number): number => meanLevel(shoulder, start + from, start + from + length);
    const errorOver = (length: number): number => tone * Math.sqrt((1 / length + 1 / run) / density);
    top = meanOf(corner, run);
    const triangle = ((top - level) ** 2 * width) / (4 * depth);
    const offLevel = (from: number, length: number): number =>
      Math.abs(meanOf(from, length) - top) - 3 * errorOver(length);
    const isInRegion = start + 2 * corner < distances[distances.length - 1];
    const next = segmentAt(shoulder, start + width / 2);
    const slack = ((distances[next] - distances[next - 1]) / width) ** 2;
    return {
      rounding: top > level && isInRegion && slack < 1 ? ((top - meanOf(0, corner)) * corner) / triangle - slack : NaN,
      // Noise on the tone adds to the area, and noise on the flank moves its start.
      error: Math.hypot((errorOver(corner) * corner) / triangle, (1.5 * flank) / depth / Math.sqrt(density / BINS)),
      slack,
      unevenness: Math.max(offLevel(corner, corner), offLevel(corner + run, run), Math.abs(top - 1) - MAX_DRIFT),
    };
  });
}

/** Where a shoulder first reaches a level. NaN if it never does. */
function crossing({ distances, levels }: Shoulder, level: number): number {
  const i = levels.findIndex((value) => value >= level);
  return distances[i - 1] + ((level - levels[i - 1]) / (levels[i] - levels[i - 1])) * (distances[i] - distances[i - 1]);
}

/** The index of the first point past a distance. */
function segmentAt({ distances }: Shoulder, distance: number): number {
  let [low, high] = [0, distances.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (distances[middle] > distance) high = middle;
    else low = middle + 1;
  }
  return low;
}

function levelAt(shoulder: Shoulder, distance: number): number {
  const [{ distances, levels }, i] = [shoulder, segmentAt(shoulder, distance)];
  if (i === 0 || i === levels.length) return levels[Math.max(0, i - 1)];
  return (
    levels[i - 1] + ((distance - distances[i - 1]) / (distances[i] - distances[i - 1])) * (levels[i] - levels[i - 1])
  );
}

function meanLevel(shoulder: Shoulder, from: number, to: number): number {
  const { distances, levels } = shoulder;
  let [area, distance, level] = [0, from, levelAt(shoulder, from)];
  for (let i = segmentAt(shoulder, from); distances[i] < to; i++) {
    area += (distances[i] - distance) * (levels[i] + level);
    distance = distances[i];
    level = levels[i];
  }
  return (area + (to - distance) * (levelAt(shoulder, to) + level)) / (2 * (to - from));
}
