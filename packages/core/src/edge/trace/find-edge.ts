import { multipleEdges, noEdge } from '../image/errors.js';
import { blockMeans, type ChannelPlane, type Plane } from '../image/plane.js';
import { mean } from '../numerics/statistics.js';
import { outlineOf, type Outline } from './outline.js';
import { fitPolynomial, type Polynomial } from '../numerics/polynomial.js';
import { roughTrace } from './rough-trace.js';
import { cosineOf, fitTrace, middleRow, refineTrace, type Trace } from './trace.js';

/** The edge in one plane. */
export interface Edge {
  /** With the light made even along the edge. */
  plane: ChannelPlane;
  /** By how much the light changed from end to end, as a share of itself. */
  changeAlong: number;
  trace: Trace;
  /** The columns on each side of the edge that hold its blur. */
  reach: number;
  outline: Outline;
  /** The standard deviation of a pixel. */
  noise: number;
}

/** The window that traces an edge reaches this many blurs, 4.5 σ of a Gaussian, and at least so many columns. */
const REACH_IN_BLURS = 3.5;
const MIN_REACH = 3;
/** A window or a blur may take this share of the room beside the edge. */
const MAX_ROOM_SHARE = 0.7;
/** A range under this share of the brightness is the rounding of 32-bit samples, or a few counts of 16. */
const FLAT = 1e-4;
/** The edge's step must be this share of the region's range, and this share of it must last to the region's sides. */
const MIN_STEP_SHARE = 1 / 6;
const MIN_LASTING_SHARE = 0.35;
/** The fewest rows from which a side's tone is followed along the edge, for each order of the fit. */
const ROWS_PER_ORDER = 12;
/** A side's tone is taken from one reach of the edge, where the blur is over, to this many. */
const TONE_REACHES = 3;
/** In sums of squares, a ramp stands this many times above the noise, and leaves this share of itself unexplained. */
const RAMP_SIGNIFICANCE = 10;
const RAMP_MISFIT = 0.001;
const GRADUAL = 'its brightness changes gradually, with no step';

/** Finds the strongest near-vertical edge of a plane, and evens the light along it. Refuses a plane with none. */
export function findEdge(plane: ChannelPlane, noise: number, fitOrder: number): Edge {
  if (isRamp(plane, noise)) throw noEdge(GRADUAL);
  const edge = followEdge(plane, noise, roughTrace(plane), fitOrder);
  const outline = outlineOf(plane, edge.trace);
  checkStep(outline, noise);
  return { ...edge, outline };
}

/** Traces the edge that lies near a `guide`, with a window that suits its blur, and evens the light along it. */
export function followEdge(plane: ChannelPlane, noise: number, guide: Trace, fitOrder: number): Edge {
  const outline = outlineOf(plane, guide);
  checkStep(outline, noise);
  const middle = guide.path.at(middleRow(guide));
  const room = Math.min(middle, plane.width - 1 - middle);
  const wanted = Math.max(MIN_REACH, (REACH_IN_BLURS * outline.blur) / cosineOf(guide));
  const reach = Math.max(MIN_REACH / 2, Math.min(MAX_ROOM_SHARE * room, wanted));
  const own = refineTrace(plane, guide, reach, fitOrder);
  // The red or blue of a mosaic is too sparse to give the edge's shape, so it only says how far it lies from green.
  const trace = plane.places.length === 1 ? shiftedOnto(guide, own, fitOrder) : own;
  return { plane, changeAlong: levelAlong(plane, trace, reach), trace, reach, outline, noise };
}

/** The number of a channel's own pixels in a strip that runs along the edge and is `length` pixels wide. */
export function pixelsAcross({ trace, plane }: Edge, length: number): number {
  return (trace.rows.length * length * plane.places.length) / 4;
}

function shiftedOnto({ rows, path }: Trace, target: Trace, fitOrder: number): Trace {
  const shift = mean(target.rows.map((row, i) => target.columns[i] - path.at(row)));
  const columns = rows.map((row) => path.at(row) + shift);
  return fitTrace(rows, columns, fitOrder);
}

function checkStep({ from, to, level, range, blur, step }: Outline, noise: number): void {
  const brightness = Math.abs(level(from, to));
  if (!(range > FLAT * brightness)) throw noEdge('it is flat');
  if (!(Math.abs(step) > 2 * noise)) throw noEdge('no step in brightness stands out from the noise');
  if (blur > MAX_ROOM_SHARE * Math.max(-from, to)) throw noEdge(GRADUAL);
  if (Math.abs(step) < MIN_STEP_SHARE * range) throw noEdge('no one step in brightness stands out');
  const lastingStep = level(to / 2, to) - level(from, from / 2);
  if (lastingStep / step < MIN_LASTING_SHARE) {
    throw multipleEdges('the brightness steps back again, as across a bar or a line');
  }
}

/** Whether a tilted plane explains all but the noise. A trace through such a region would only follow that. */
function isRamp(plane: Plane, pixelNoise: number): boolean {
  const block = Math.max(2, Math.min(plane.width, plane.height) >> 3);
  const { data, width, height } = blockMeans(plane, { x: 0, y: 0, width: plane.width, height: plane.height }, block);
  const level = mean(data);
  let [xx, yy, xv, yv, vv] = [0, 0, 0, 0, 0];
  for (let i = 0; i < data.length; i++) {
    const [x, y, value] = [(i % width) - (width - 1) / 2, Math.floor(i / width) - (height - 1) / 2, data[i] - level];
    xx += x * x;
    yy += y * y;
    xv += x * value;
    yv += y * value;
    vv += value * value;
  }
  const explained = xv ** 2 / xx + yv ** 2 / yy;
  const noise = data.length * (pixelNoise / block) ** 2;
  return explained > RAMP_SIGNIFICANCE * noise && vv - explained < RAMP_MISFIT * explained + 2 * noise;
}

/**
 * Scales each row so that both tones are as in the middle one, and gives the change that this undid. Rows meet the
 * edge at different phases, so light that changes along it would otherwise ripple the profile.
 */
function levelAlong(plane: ChannelPlane, trace: Trace, reach: number): number {
  // The red or blue of a mosaic is filled in along its rows, which carries the blur a cell further.
  const clearance = plane.places.length === 1 ? reach + 2 : reach;
  // In a narrow region the strips end where the rows do.
  const columns = [trace.rows[0], trace.rows[trace.rows.length - 1]].map((row) => trace.path.at(row));
  const within = (room: number): number => Math.max(clearance + 2, Math.min(TONE_REACHES * reach, room - 1));
  const left = toneAlong(plane, trace, -within(Math.min(...columns)), -clearance);
  const right = toneAlong(plane, trace, clearance, within(plane.width - 1 - Math.max(...columns)));
  if (!left || !right) return 0;
  const { data, width, height } = plane;
  const middle = mean(trace.rows);
  const [base, step] = [left.at(middle), right.at(middle) - left.at(middle)];
  for (let y = 0; y < height; y++) {
    const rowBase = left.at(y);
    // The bound only acts on rows far past the traced ones, or on tones that are lost in noise.
    const gain = 1 / Math.max(0.25, (right.at(y) - rowBase) / step);
    for (let i = y * width; i < (y + 1) * width; i++) data[i] = base + gain * (data[i] - rowBase);
  }
  return Math.abs(((right.slopeAt(middle) - left.slopeAt(middle)) * trace.rows.length) / step);
}

/** The tone against row, of the strip between two offsets from the edge: a parabola, as vignetting is. */
function toneAlong({ data, width }: Plane, trace: Trace, from: number, to: number): Polynomial | undefined {
  const length = Math.round(to - from) | 0;
  const [rows, tones]: number[][] = [[], []];
  for (const row of trace.rows) {
    const start = Math.round(trace.path.at(row) + from) | 0;
    if (start < 0 || start + length > width) continue;
    rows.push(row);
    tones.push(mean(data, row * width + start, row * width + start + length));
  }
  if (rows.length < Math.max(ROWS_PER_ORDER, trace.rows.length / 2)) return undefined;
  return fitPolynomial(rows, tones, rows.length < 2 * ROWS_PER_ORDER ? 1 : 2);
}
