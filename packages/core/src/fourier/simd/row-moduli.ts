import type { Plane } from '../contract/backend.js';
import { plan } from './plan.js';
import type { Workspace } from './workspace.js';

/** The real and the imaginary part of each lane take one real row each. */
export function rowModuli(space: Workspace, rows: Plane, size: number, moduli: Plane): void {
  const { data, width, height } = rows;
  const { run, offsetOf } = plan(space, size);
  const block = space.reserve(size);
  const { heap, lanes } = space;
  const batch = 2 * lanes;
  const [out, count, start] = [moduli.data, moduli.width, space.indexOf(block)];
  for (let first = 0; first < height; first += batch) {
    const taken = Math.min(batch, height - first);
    if (taken < batch) space.kernel.clear(block, width);
    for (let row = 0; row < taken; row++) {
      const from = (first + row) * width;
      const to = start + (row >> 1) + lanes * (row & 1);
      for (let k = 0; k < width; k++) heap[to + batch * k] = data[from + k];
    }
    run(block, width);
    // The spectra of two real rows are the even and the odd part of their joint one.
    for (let k = 0; k < count; k++) {
      let at = space.indexOf(block + offsetOf(k));
      let mirror = space.indexOf(block + offsetOf(0 - k));
      for (let row = 0, i = first * count + k; row < taken; row += 2, i += 2 * count, at++, mirror++) {
        const a = heap[at];
        const b = heap[at + lanes];
        const c = heap[mirror];
        const d = heap[mirror + lanes];
        out[i] = Math.sqrt((a + c) * (a + c) + (b - d) * (b - d)) / 2;
        if (row + 1 < taken) out[i + count] = Math.sqrt((a - c) * (a - c) + (b + d) * (b + d)) / 2;
      }
    }
  }
}
