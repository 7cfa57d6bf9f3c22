import type { Plane, Survey } from '../contract/backend.js';
import type { Workspace } from './workspace.js';

/** The rows that enter the kernel's memory at once. */
const STRIP_ROWS = 16;

/** The workspace must be in double precision. */
export function survey(space: Workspace, { data, width, height }: Plane): Survey {
  // An odd row ends in a 0.
  const cells = Math.ceil(width / 8);
  const [row, columns, negatives] = [cells, cells, 1].map((count) => space.reserveZeros(count));
  const { doubles, kernel } = space;
  const y = new Float64Array(height);
  for (let k = 0; k < height; k++) {
    doubles.set(data.subarray(k * width, (k + 1) * width), row / 8);
    y[k] = kernel.surveyRow(row, 8 * width, columns, negatives);
  }
  const [a, b, c, d] = doubles.subarray(negatives / 8, negatives / 8 + 4);
  return { x: doubles.slice(columns / 8, columns / 8 + width), y, negative: a + b, least: Math.min(c, d) };
}

/** The workspace must be in double precision. */
export function largestBends(space: Workspace, { data, width, height }: Plane): Float64Array {
  // Each row needs the one below it and two above. The kernel may take in a cell too many, which can only overstate.
  const strip = space.reserveZeros(Math.ceil(((STRIP_ROWS + 3) * width + 1) / 8));
  const bends = new Float64Array(height).fill(Infinity);
  for (let first = 1; first + 2 < height; first += STRIP_ROWS) {
    const count = Math.min(STRIP_ROWS, height - 2 - first);
    space.doubles.set(data.subarray((first - 1) * width, (first + count + 2) * width), strip / 8);
    for (let k = 0; k < count; k++) {
      bends[first + k] = space.kernel.largestBend(strip + 8 * ((k + 1) * width + 1), 8 * (width - 3), 8 * width);
    }
  }
  return bends;
}
