// Whether a region holds one edge and nothing else. The limits are fixed by the scenes in one-edge.test.ts.
import type { MtfWarning } from '../../model/warning.js';
import { multipleEdges } from '../image/errors.js';
import { BLANK } from '../image/plane.js';
import { indexOfMax, robustDeviation } from '../numerics/statistics.js';
import type { Edge } from '../trace/find-edge.js';
import { OUTLINE_BIN, type Outline } from '../trace/outline.js';
import { fitPolynomial } from '../numerics/polynomial.js';
import { cosineOf, type Trace } from '../trace/trace.js';

/** In radians, from end to end. Distortion bends an edge far less. */
const MAX_BEND = 0.45;
/** In pixels. Over a few rows noise alone bends a parabola by that angle, but not by this sag. */
const MAX_SAG = 1.5;
/** In standard deviations of the noise: what a step or a jump must reach to count at all. */
const SIGNIFICANCE = 6;

/** A second step of this share of the edge's own is an error, and one of the smaller share a warning. */
const SECOND_EDGE = 0.25;
const FAINT_EDGE = 0.05;
/** Two close steps pass for one wide blur, unless the slope between them falls by this share. No lens does that. */
const CLOSE_EDGE = 0.7;
/** The least distance between them in pixels, and the significance they need: so fine a search has more tries at noise. */
const CLOSE_DISTANCE = 4;
const CLOSE_SIGNIFICANCE = 8;
/** The ringing of a sharpened edge lies within this many pixels, or three blurs. A faint step must be twice as far. */
const RINGING = 5;
const RINGING_IN_BLURS = 3;

/** A cell is wide enough to average noise and to hold the blur, and no more of them are needed to see a mark. */
const MIN_CELL = 3;
const CELL_IN_BLURS = 1.5;
const CELLS_ACROSS = 20;
/** Jumps between cells, as shares of the edge's step: those that show another edge, and those worth a warning. */
const EDGE_JUMP = 0.3;
const BLEMISH_JUMP = 0.12;
/** A speck of dust gives fewer large jumps than this, and an edge more. */
const EDGE_JUMP_COUNT = 13;

/** Refuses a region with a corner or a second edge, and warns of a speck or a faint second step. */
export function checkOneEdge(edge: Edge): MtfWarning[] {
  checkStraight(edge.trace);
  return [...secondSteps(edge.outline), ...blemishesOf(edge)].slice(0, 1);
}

function checkStraight({ rows, columns }: Trace): void {
  const parabola = fitPolynomial(rows, columns, 2);
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const bend = Math.abs(Math.atan(parabola.slopeAt(last)) - Math.atan(parabola.slopeAt(first)));
  // The sag of an arc is an eighth of its chord times the angle through which it turns.
  const sag = (bend * (last - first)) / 8;
  if (bend > MAX_BEND && sag > MAX_SAG) throw multipleEdges('the edge turns a corner');
}

/** A step beside the main one: its distance from that in pixels, and its share of that one's height. */
interface SideStep {
  distance: number;
  share: number;
}

/** Looks for another step that runs beside the edge. */
function secondSteps(outline: Outline): MtfWarning[] {
  const { blur } = outline;
  const fine = sideSteps(outline, Math.max(1, blur / 4), (height) => Math.max(0, height));
  const coarse = sideSteps(outline, Math.max(2, 2 * blur), Math.abs);
  const ringing = Math.max(RINGING, RINGING_IN_BLURS * blur);
  if (
    fine.steps.some(
      ({ distance, share }) =>
        distance >= CLOSE_DISTANCE && share > Math.max(CLOSE_EDGE, CLOSE_SIGNIFICANCE * fine.noise),
    ) ||
    coarse.steps.some(
      ({ distance, share }) =>
        distance > ringing && share > Math.max(SECOND_EDGE, Math.min(CLOSE_EDGE, SIGNIFICANCE * coarse.noise)),
    )
  ) {
    throw multipleEdges('a second step in brightness runs beside the first');
  }
  const faint = coarse.steps.find(
    ({ distance, share }) => distance > 2 * ringing && share > Math.max(FAINT_EDGE, SIGNIFICANCE * coarse.noise),
  );
  if (!faint) return [];
  const message =
    `A faint second step runs about ${Math.round(faint.distance)} px from the edge and ripples the curve. ` +
    'Unless it is a ghost of the lens, choose a region (roi) that leaves it out.';
  return [{ code: 'edge-blemish', message, option: 'roi' }];
}

/** The change in brightness over `span` pixels at each place, through `rectify`, and the noise in it. */
function sideSteps(
  { from, to, level, step }: Outline,
  span: number,
  rectify: (height: number) => number,
): { steps: SideStep[]; noise: number } {
  const heights = new Float64Array((to - from) / OUTLINE_BIN).map((_, i) => {
    const distance = from + i * OUTLINE_BIN;
    return (level(distance, distance + span) - level(distance - span, distance)) / step;
  });
  const peak = indexOfMax(heights);
  const steps: SideStep[] = [];
  for (const direction of [-1, 1]) {
    // A halo falls away steadily from the edge, so a step counts by how far it rises above the valley before it.
    let valley = Infinity;
    for (let i = peak; i >= 0 && i < heights.length; i += direction) {
      const height = rectify(heights[i] / heights[peak]);
      valley = Math.min(valley, height);
      steps.push({ distance: Math.abs(i - peak) * OUTLINE_BIN, share: height - valley });
    }
  }
  // Where the steps fill most of a narrow region their median is no noise, but second differences still are.
  const lag = Math.ceil(span / OUTLINE_BIN);
  const bends = heights.slice(2 * lag).map((height, i) => height - 2 * heights[i + lag] + heights[i]);
  return { steps, noise: Math.min(robustDeviation(heights), robustDeviation(bends) / 2 || 0) / heights[peak] };
}

/**
 * Looks for anything that does not run beside the edge: a corner, an edge that crosses it, print or dust. What the
 * outline does not explain is averaged over small cells. Shading changes slowly between them, and a feature jumps.
 */
function blemishesOf(edge: Edge): MtfWarning[] {
  const { plane, outline } = edge;
  const size = Math.max(
    MIN_CELL,
    Math.round(CELL_IN_BLURS * outline.blur),
    Math.floor(Math.min(plane.width, plane.height) / CELLS_ACROSS),
  );
  const { cells, columns } = cellResiduals(edge, size);
  const jumps: number[] = [];
  // The next cell but one, as the boundary of a feature may fill the one between.
  for (let i = 0; i < cells.length; i++) {
    if (i % columns >= 2) jumps.push(Math.abs(cells[i] - cells[i - 2]));
    if (i >= 2 * columns) jumps.push(Math.abs(cells[i] - cells[i - 2 * columns]));
  }
  const noiseLimit = SIGNIFICANCE * robustDeviation(jumps);
  const countAbove = (share: number): number => jumps.filter((jump) => jump > Math.max(share, noiseLimit)).length;
  if (countAbove(EDGE_JUMP) >= Math.min(EDGE_JUMP_COUNT, 2 + jumps.length / 10)) {
    throw multipleEdges('it holds a corner or some other feature as well');
  }
  if (countAbove(BLEMISH_JUMP) === 0) return [];
  const message =
    'The tone beside the edge is broken by a speck or a mark, which disturbs the curve. ' +
    'Choose a region (roi) that leaves it out.';
  return [{ code: 'edge-blemish', message, option: 'roi' }];
}

/** The mean over each whole cell of the pixels less the outline, as a share of the step. */
function cellResiduals({ plane, trace, outline }: Edge, size: number): { cells: Float64Array; columns: number } {
  const { data, width, height, mask } = plane;
  const { from, to, level, step, blur } = outline;
  const expected = new Float64Array((to - from) / OUTLINE_BIN);
  for (let bin = 0; bin < expected.length; bin++) {
    const distance = from + (bin + 0.5) * OUTLINE_BIN;
    expected[bin] = level(distance, distance);
  }
  const cosine = cosineOf(trace);
  const columns = Math.floor(width / size);
  const rows = Math.floor(height / size);
  const cells = new Float64Array(columns * rows);
  const [last, scale] = [expected.length - 1.001, 1 / (size * size * step)];
  const addRow = (y: number): void => {
    let distance = -trace.path.at(y) * cosine;
    for (let cell = ((y / size) | 0) * columns, end = cell + columns, i = y * width; cell < end; cell++) {
      let sum = 0;
      for (const next = i + size; i < next; i++, distance += cosine) {
        // On the edge itself the outline is too coarse to explain a pixel.
        if ((distance < blur && distance > -blur) || mask?.[i] === BLANK) continue;
        const unbounded = (distance - from) / OUTLINE_BIN - 0.5;
        const place = unbounded < 0 ? 0 : unbounded > last ? last : unbounded;
        const bin = place | 0;
        sum += data[i] - expected[bin] - (place - bin) * (expected[bin + 1] - expected[bin]);
      }
      cells[cell] += sum * scale;
    }
  };
  for (let y = 0; y < rows * size; y++) addRow(y);
  return { cells, columns };
}
