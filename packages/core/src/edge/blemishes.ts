import type { MtfWarning } from '../data/warning.js';
import { multipleEdges } from './errors.js';
import { OUTLINE_BIN, type Outline } from './outline.js';
import type { Plane } from './plane.js';
import { robustDeviation } from './statistics.js';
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
export function blemishesOf(plane: Plane, trace: Trace, outline: Outline): MtfWarning[] {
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
  { data, width, height }: Plane,
  trace: Trace,
  { from, to, level, step, blur }: Outline,
  size: number,
): { cells: Float64Array; columns: number } {
  const expected = Float64Array.from({ length: (to - from) / OUTLINE_BIN }, (_, bin) => {
    const distance = from + (bin + 0.5) * OUTLINE_BIN;
    return level(distance, distance);
  });
  const cosine = cosineOf(trace);
  const columns = Math.floor(width / size);
  const rows = Math.floor(height / size);
  const cells = new Float64Array(columns * rows);
  for (let y = 0; y < rows * size; y++) {
    const edge = trace.path.at(y);
    for (let column = 0; column < columns; column++) {
      let sum = 0;
      for (let x = column * size; x < (column + 1) * size; x++) {
        const distance = (x - edge) * cosine;
        // On the edge itself the outline is too coarse to explain a pixel.
        if (Math.abs(distance) < blur) continue;
        const place = Math.max(0, Math.min(expected.length - 1.001, (distance - from) / OUTLINE_BIN - 0.5));
        const bin = place | 0;
        sum += data[y * width + x] - expected[bin] - (place - bin) * (expected[bin + 1] - expected[bin]);
      }
      cells[Math.floor(y / size) * columns + column] += sum / (size * size * step);
    }
  }
  return { cells, columns };
}
