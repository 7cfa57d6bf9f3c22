import type { MtfWarning } from '../../model/warning.js';
import { multipleEdges } from '../errors.js';
import { OUTLINE_BIN, type Outline } from './outline.js';
import type { LevelledPlane } from '../image/plane.js';
import { robustDeviation } from '../statistics.js';
import { cosineOf, type Trace } from './trace.js';

/** Jumps between cells, as shares of the edge's step: those that show another edge, and those worth a warning. */
const EDGE_JUMP = 0.3;
const BLEMISH_JUMP = 0.12;
/** A speck of dust gives fewer large jumps than this, and an edge more. */
const EDGE_JUMP_COUNT = 13;

/**
 * Looks for anything that does not run beside the edge: a corner, an edge that crosses it, print or dust. What the
 * outline does not explain is averaged over small cells. Shading changes slowly between them, and a feature jumps.
 */
export function blemishesOf(plane: LevelledPlane, trace: Trace, outline: Outline): MtfWarning[] {
  const size = Math.max(3, Math.round(1.5 * outline.blur), Math.floor(Math.min(plane.width, plane.height) / 20));
  const { cells, columns } = cellResiduals(plane, trace, outline, size);
  const jumps: number[] = [];
  // The next cell but one, as the boundary of a feature may fill the one between.
  for (let i = 0; i < cells.length; i++) {
    if (i % columns >= 2) jumps.push(Math.abs(cells[i] - cells[i - 2]));
    if (i >= 2 * columns) jumps.push(Math.abs(cells[i] - cells[i - 2 * columns]));
  }
  const noiseLimit = 6 * robustDeviation(jumps);
  const countAbove = (share: number): number => jumps.filter((jump) => jump > Math.max(share, noiseLimit)).length;
  if (countAbove(EDGE_JUMP) >= Math.min(EDGE_JUMP_COUNT, 2 + jumps.length / 10)) {
    throw multipleEdges('it holds a corner or some other feature as well');
  }
  if (countAbove(BLEMISH_JUMP) === 0) return [];
  const message =
    'The tone beside the edge is broken by a speck or a mark, which disturbs the curve. ' +
    'Choose a region (roi, --roi) that leaves it out.';
  return [{ code: 'edge-blemish', message }];
}

/** The mean over each whole cell of the pixels less the outline, as a share of the step. */
function cellResiduals(
  { data, width, height, biases, gains }: LevelledPlane,
  trace: Trace,
  { from, to, level, step, blur }: Outline,
  size: number,
): { cells: Float64Array; columns: number } {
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
    const bias = biases ? biases[y] : 0;
    const gain = gains ? gains[y] : 1;
    let distance = -trace.path.at(y) * cosine;
    for (let cell = ((y / size) | 0) * columns, end = cell + columns, i = y * width; cell < end; cell++) {
      let sum = 0;
      for (const next = i + size; i < next; i++, distance += cosine) {
        // On the edge itself the outline is too coarse to explain a pixel.
        if (distance < blur && distance > -blur) continue;
        const unbounded = (distance - from) / OUTLINE_BIN - 0.5;
        const place = unbounded < 0 ? 0 : unbounded > last ? last : unbounded;
        const bin = place | 0;
        sum += bias + gain * data[i] - expected[bin] - (place - bin) * (expected[bin + 1] - expected[bin]);
      }
      cells[cell] += sum * scale;
    }
  };
  for (let y = 0; y < rows * size; y++) addRow(y);
  return { cells, columns };
}
