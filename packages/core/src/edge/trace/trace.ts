import { BLANK, strideOf, type ChannelPlane, type Plane } from '../image/plane.js';
import { fitPolynomial, type Polynomial } from '../numerics/polynomial.js';
import { quantile, robustDeviation } from '../numerics/statistics.js';
import { flatTop } from '../numerics/windows.js';
import { noEdge } from '../image/errors.js';

/** Where a near-vertical edge runs through a plane. */
export interface Trace {
  /** The rows in which the edge was found, ascending, and the column at which it crosses each. */
  rows: number[];
  columns: number[];
  /** Column against row. */
  path: Polynomial;
  /** Of a straight fit, in columns per row. */
  slope: number;
}

/** With fewer rows for each order, a polynomial follows the noise. */
const ROWS_PER_ORDER = 6;
const MIN_ROWS = ROWS_PER_ORDER;
/** Each pass centres the window better. A third moves the path by under a hundredth of a pixel. */
const PASSES = 3;
/** A path that moves by less than this share of the window's reach has stayed under its flat top. */
const SETTLED = 0.003;
/** In a row with less than this share of the median step, the edge has left the window. */
const MIN_STEP_SHARE = 0.4;
/** A crossing is an outlier this many standard deviations from the path, if that is over so many pixels. */
const OUTLIER_SIGMAS = 4;
const MIN_OUTLIER = 0.25;

export function fitTrace(rows: number[], columns: number[], order: number): Trace {
  if (rows.length < MIN_ROWS) throw noEdge('no step in brightness runs across it');
  return {
    rows,
    columns,
    path: fitPolynomial(rows, columns, order),
    slope: fitPolynomial(rows, columns, 1).slopeAt(0),
  };
}

/** How far each row's crossing lies from the fitted path, in columns. */
export function residualsOf({ rows, columns, path }: Trace): number[] {
  return rows.map((row, i) => columns[i] - path.at(row));
}

/** The row midway along a trace. */
export function middleRow({ rows }: Trace): number {
  return (rows[0] + rows[rows.length - 1]) / 2;
}

/** The cosine of a trace's slant: what turns a distance along a row into one across the edge. */
export function cosineOf({ slope }: Trace): number {
  return 1 / Math.hypot(1, slope);
}

/**
 * The whole distances from the edge, in pixels and negative to the left, that at least a quarter of its rows reach.
 * The last few pixels in the plane's corners are too noisy to use.
 */
export function extentOf({ width }: Plane, trace: Trace): { from: number; to: number } {
  const columns = trace.rows.map((row) => trace.path.at(row));
  const cosine = cosineOf(trace);
  return {
    from: Math.min(-1, Math.ceil(-quantile(columns, 0.75) * cosine)),
    to: Math.max(1, Math.floor((width - 1 - quantile(columns, 0.25)) * cosine)),
  };
}

/**
 * Traces an edge closely, from the centroid of each row's derivative (as in ISO 12233) within `reach` columns of an
 * earlier trace.
 * So short a window keeps out the noise of the rest of the row, and rows that cannot hold it are left out: their
 * centroids would be pulled inward.
 */
export function refineTrace(plane: ChannelPlane, start: Trace, reach: number, order: number): Trace {
  // A mosaic's first and last rows are filled in from one side only, which moves a slanted edge in them.
  const margin = strideOf(plane) - 1;
  let trace = start;
  for (let pass = 0; pass < PASSES; pass++) {
    const [rows, columns, steps]: number[][] = [[], [], []];
    for (let row = margin; row < plane.height - margin; row++) {
      const column = trace.path.at(row);
      if (!(column - reach >= -0.5 && column + reach <= plane.width - 0.5)) continue;
      const { step, moment } = derivativeMoments(plane, row, column, reach);
      if (Number.isNaN(step)) continue;
      rows.push(row);
      columns.push(column + moment / step);
      steps.push(step);
    }
    const medianStep = quantile(steps, 0.5);
    const isFound = (_: number, i: number): boolean => steps[i] / medianStep > MIN_STEP_SHARE;
    const found = rows.filter(isFound);
    const before = trace.path;
    const usableOrder = Math.max(1, Math.min(order, Math.floor(found.length / ROWS_PER_ORDER)));
    trace = fitWithoutOutliers(found, columns.filter(isFound), usableOrder);
    const { path } = trace;
    if (found.every((row) => Math.abs(path.at(row) - before.at(row)) < SETTLED * reach)) break;
  }
  return trace;
}

/** The sum of a row's derivative within `reach` columns of `centre`, and its moment about that. NaN over a blank. */
function derivativeMoments(
  { data, width, mask }: ChannelPlane,
  row: number,
  centre: number,
  reach: number,
): { step: number; moment: number } {
  let step = 0;
  let moment = 0;
  const last = Math.min(width - 1, Math.floor(centre + reach + 0.5)) | 0;
  for (let x = Math.max(1, Math.ceil(centre - reach + 0.5)) | 0; x <= last; x++) {
    if (mask?.[row * width + x] === BLANK) return { step: NaN, moment: NaN };
    const offset = x - 0.5 - centre;
    const difference = (data[row * width + x] - data[row * width + x - 1]) * flatTop(offset / reach);
    step += difference;
    moment += difference * offset;
  }
  return { step, moment };
}

/** A speck of dust or a hot pixel must not bend the path. */
function fitWithoutOutliers(rows: number[], columns: number[], order: number): Trace {
  const trace = fitTrace(rows, columns, order);
  const residuals = residualsOf(trace);
  const limit = Math.max(MIN_OUTLIER, OUTLIER_SIGMAS * robustDeviation(residuals));
  const isKept = (_: number, i: number): boolean => Math.abs(residuals[i]) <= limit;
  return rows.every(isKept) ? trace : fitTrace(rows.filter(isKept), columns.filter(isKept), order);
}
