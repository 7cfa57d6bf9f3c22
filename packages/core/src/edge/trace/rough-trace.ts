import { noEdge } from '../image/errors.js';
import type { Plane } from '../image/plane.js';
import { quantile } from '../numerics/statistics.js';
import { fitTrace, type Trace } from './trace.js';

interface Step {
  row: number;
  column: number;
  height: number;
}

/** Rows enough to find an edge by. */
const MAX_ROWS = 100;
/** Lines are tried through each pair of this many rows. */
const ANCHORS = 9;
/** A step is summed over a sixteenth of the width on each side, within these limits, to lift it out of the noise. */
const [MIN_SPAN, MAX_SPAN] = [2, 16];
/** The quantile of the rows' steps that stands for the edge. It is high, since the edge may leave by the sides. */
const EDGE_QUANTILE = 0.85;
/** A row's step may lie this many pixels from the line, or this share of the edge's length, by which distortion bows it. */
const MIN_TOLERANCE = 3;
const MAX_BOW = 0.02;
/** The fewest rows that fix a parabola against noise. */
const MIN_CURVED_ROWS = 24;

/** Finds the strongest near-vertical edge to about a pixel, whatever else the plane holds. */
export function roughTrace(plane: Plane): Trace {
  const span = Math.max(MIN_SPAN, Math.min(MAX_SPAN, Math.round(plane.width / 16)));
  const stride = Math.ceil(plane.height / MAX_ROWS);
  const rises: Step[] = [];
  const falls: Step[] = [];
  for (let row = 0; row < plane.height; row += stride) {
    const [rise, fall] = largestSteps(plane, row, span);
    rises.push(rise);
    falls.push(fall);
  }
  const steps = edgeHeight(rises) >= edgeHeight(falls) ? rises : falls;
  const height = edgeHeight(steps);
  if (!(height > 0)) throw noEdge('it is flat');
  const strong = steps.filter((step) => step.height > height / 2);

  const tolerance = Math.max(MIN_TOLERANCE, span, MAX_BOW * plane.height);
  let trace = fitSteps(longestLine(strong, tolerance));
  // A curved edge leaves the line toward its ends, and a parabola takes those rows back in.
  for (let pass = 0; pass < 2; pass++) {
    const { path } = trace;
    trace = fitSteps(strong.filter(({ row, column }) => Math.abs(column - path.at(row)) <= tolerance));
  }
  return trace;
}

/** The largest rise and the largest fall in a row, between the `span` pixels on each side of a boundary. */
function largestSteps({ data, width }: Plane, row: number, span: number): [Step, Step] {
  const start = row * width;
  let height = 0;
  for (let k = 0; k < span; k++) height += data[start + span + k] - data[start + k];
  const rise = { row, column: span - 0.5, height };
  const fall = { row, column: span - 0.5, height: -height };
  for (let x = span; x + span < width; x++) {
    height += data[start + x + span] - 2 * data[start + x] + data[start + x - span];
    const larger = height > rise.height ? rise : -height > fall.height ? fall : undefined;
    if (!larger) continue;
    larger.height = larger === rise ? height : -height;
    larger.column = x + 0.5;
  }
  return [rise, fall];
}

function edgeHeight(steps: Step[]): number {
  const heights = steps.map((step) => step.height);
  return quantile(heights, EDGE_QUANTILE);
}

/** The steps near the line that most of them lie on, as RANSAC finds it (Fischler and Bolles, 1981) but with fixed trials. */
function longestLine(steps: Step[], tolerance: number): Step[] {
  const anchors = Array.from({ length: ANCHORS }, (_, i) => steps[Math.floor(((i + 0.5) * steps.length) / ANCHORS)]);
  let longest: Step[] = [];
  for (const [i, from] of anchors.entries()) {
    for (const to of anchors.slice(i + 2)) {
      const slope = (to.column - from.column) / (to.row - from.row);
      const near = steps.filter(
        ({ row, column }) => Math.abs(column - from.column - slope * (row - from.row)) <= tolerance,
      );
      if (near.length > longest.length) longest = near;
      if (longest.length === steps.length) return longest;
    }
  }
  return longest;
}

function fitSteps(steps: Step[]): Trace {
  const rows = steps.map((step) => step.row);
  const columns = steps.map((step) => step.column);
  return fitTrace(rows, columns, steps.length < MIN_CURVED_ROWS ? 1 : 2);
}
