import type { CellVisitor, Plane, Survey } from '../contract/backend.js';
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
export function eachBentCell(space: Workspace, { data, width, height }: Plane, take: CellVisitor): void {
  // Each row needs the one below it and two above. The kernel may read a sample past the last.
  const strip = space.reserveZeros(Math.ceil(((STRIP_ROWS + 3) * width + 1) / 8));
  let least = 0;
  for (let top = height - 3; top > 0; top -= STRIP_ROWS) {
    const bottom = Math.max(top + 1 - STRIP_ROWS, 1);
    space.doubles.set(data.subarray((bottom - 1) * width, (top + 3) * width), strip / 8);
    for (let row = top; row >= bottom; row--) {
      const start = strip + 8 * (row - bottom + 1) * width;
      const end = start + 8 * (width - 2);
      for (let at = start + 8; (at = space.kernel.nextBend(at, end, 8 * width, least)) < end; at += 16) {
        least = take(row, (at - start) / 8);
        if (at + 8 < end) least = take(row, (at - start) / 8 + 1);
      }
    }
  }
}
