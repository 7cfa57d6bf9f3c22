import type { MtfWarning } from '../../model/warning.js';
import { blemishesOf } from './blemishes.js';
import { multipleEdges, noEdge } from '../errors.js';
import { outlineOf, type Outline } from './outline.js';
import { blockMeans, type LevelledPlane, type Plane } from '../image/plane.js';
import { fitPolynomial } from './polynomial.js';
import { roughTrace } from './rough-trace.js';
import { secondSteps } from './second-step.js';
import { levelAlong } from './level-rows.js';
import { mean, robustDeviation } from '../statistics.js';
import { cosineOf, middleRow, refineTrace, type Trace } from './trace.js';

/** An edge in one plane. */
export interface TracedEdge {
  plane: Plane;
  /** The plane with the light made even along the edge. */
  levelled: LevelledPlane;
  /** By how much it changed from end to end, as a share of itself. */
  changeAlong: number;
  trace: Trace;
  /** The columns on each side of the edge that hold its blur. */
  reach: number;
  outline: Outline;
  /** The standard deviation of a pixel. */
  noise: number;
}

/** The one edge of a region. */
export interface Survey extends TracedEdge {
  warnings: MtfWarning[];
}

/** In radians, from end to end. Distortion bends an edge far less. */
const MAX_BEND = 0.45;
const GRADUAL = 'its brightness changes gradually, with no step';

/** Finds the near-vertical edge of a plane, and refuses a plane with none or with more. */
export function surveyEdge(plane: Plane, fitOrder: number): Survey {
  const noise = pixelNoise(plane);
  if (isRamp(plane, noise)) throw noEdge(GRADUAL);
  const edge = followEdge(plane, roughTrace(plane), fitOrder, noise);
  const { trace, levelled } = edge;
  const outline = outlineOf(levelled, trace);
  checkStep(outline, noise);
  checkStraight(trace);
  const warnings = [...secondSteps(outline), ...blemishesOf(levelled, trace, outline)].slice(0, 1);
  return { ...edge, outline, warnings };
}

/** Traces the edge that lies near a `rough` trace, with a window that suits its blur. */
export function followEdge(plane: Plane, rough: Trace, fitOrder: number, noise = pixelNoise(plane)): TracedEdge {
  const outline = outlineOf(plane, rough);
  checkStep(outline, noise);
  const middle = rough.path.at(middleRow(rough));
  const room = Math.min(middle, plane.width - 1 - middle);
  const reach = Math.max(1.5, Math.min(0.7 * room, Math.max(3, (3.5 * outline.blur) / cosineOf(rough))));
  const trace = refineTrace(plane, rough, reach, fitOrder);
  return { plane, ...levelAlong(plane, trace, reach), trace, reach, outline, noise };
}

/** From second differences down the columns, which neither shading nor the edge itself disturbs much. */
function pixelNoise({ data, width }: Plane): number {
  const differences: number[] = [];
  // An odd stride does not keep to the same few columns.
  const stride = 2 * Math.floor(data.length / 1000) + 1;
  for (let i = width; i < data.length - width; i += stride) {
    differences.push(data[i - width] - 2 * data[i] + data[i + width]);
  }
  return robustDeviation(differences) / Math.sqrt(6);
}

function checkStep({ from, to, level, range, blur, step }: Outline, noise: number): void {
  const brightness = Math.abs(level(from, to));
  if (!(range > 1e-4 * brightness)) throw noEdge('it is flat');
  if (!(Math.abs(step) > 2 * noise)) throw noEdge('no step in brightness stands out from the noise');
  if (blur > 0.7 * Math.max(-from, to)) throw noEdge(GRADUAL);
  if (Math.abs(step) < range / 6) throw noEdge('no one step in brightness stands out');
  const lastingStep = level(to / 2, to) - level(from, from / 2);
  if (lastingStep / step < 0.35) throw multipleEdges('the brightness steps back again, as across a bar or a line');
}

/** Whether a tilted plane explains all but the noise. A trace through such a region would only follow that. */
function isRamp(plane: Plane, pixelDeviation: number): boolean {
  const { data, width, height, block } = blockMeans(plane, 8);
  const xs = data.map((_, i) => (i % width) - (width - 1) / 2);
  const ys = data.map((_, i) => Math.floor(i / width) - (height - 1) / 2);
  const level = mean(data);
  const changes = data.map((value) => value - level);
  const product = (a: Float32Array, b: Float32Array): number => mean(a.map((value, i) => value * b[i]));
  const explained = product(changes, xs) ** 2 / product(xs, xs) + product(changes, ys) ** 2 / product(ys, ys);
  const noise = (pixelDeviation / block) ** 2;
  return explained > 10 * noise && product(changes, changes) - explained < 0.001 * explained + 2 * noise;
}

function checkStraight({ rows, columns }: Trace): void {
  const parabola = fitPolynomial(rows, columns, 2);
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const bend = Math.abs(Math.atan(parabola.slopeAt(last)) - Math.atan(parabola.slopeAt(first)));
  // Over a few rows, noise alone bends a parabola by that angle.
  const sag = (bend * (last - first)) / 8;
  if (bend > MAX_BEND && sag > 1.5) throw multipleEdges('the edge turns a corner');
}
