import type { Plane } from '../contract/backend.js';
import { plan } from './plan.js';
import type { Workspace } from './workspace.js';

/** A cell holds the real and the imaginary part of four transforms, and each part takes one real row. */
const ROWS = 8;

export function rowModuli(space: Workspace, rows: Plane, size: number, moduli: Plane): void {
  const { data, width, height } = rows;
  const { run, offsetOf } = plan(space, size);
  const block = space.reserve(size);
  const { heap } = space;
  const [out, count, start] = [moduli.data, moduli.width, block / 8];
  for (let first = 0; first < height; first += ROWS) {
    const taken = Math.min(ROWS, height - first);
    if (taken < ROWS) space.kernel.clear(block, width);
    for (let row = 0; row < taken; row++) {
      const from = (first + row) * width;
      const to = start + (row >> 1) + 4 * (row & 1);
      for (let k = 0; k < width; k++) heap[to + 8 * k] = data[from + k];
    }
    run(block, width);
    // The spectra of two real rows are the even and the odd part of their joint one.
    for (let k = 0; k < count; k++) {
      let at = (block + offsetOf(k)) >> 3;
      let mirror = (block + offsetOf(0 - k)) >> 3;
      for (let row = 0, i = first * count + k; row < taken; row += 2, i += 2 * count, at++, mirror++) {
        const a = heap[at];
        const b = heap[at + 4];
        const c = heap[mirror];
        const d = heap[mirror + 4];
        out[i] = Math.sqrt((a + c) * (a + c) + (b - d) * (b - d)) / 2;
        if (row + 1 < taken) out[i + count] = Math.sqrt((a - c) * (a - c) + (b + d) * (b + d)) / 2;
      }
    }
  }
}
