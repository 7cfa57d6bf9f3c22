import { seriesStep, type Field } from '../contract/field.js';
import { CELL } from './kernel.js';
import type { Workspace } from './workspace.js';

/**
 * Gives a function that writes rows 4b to 4b + 3 of a field into a block, padded with zeros to `length` cells.
 */
export function fieldWriter(space: Workspace, field: Field): (b: number, block: number, length: number) => void {
  const { kernel } = space;
  const { samples, runs, series, degree, phase, amplitude } = field;
  const mapped = Boolean(phase || amplitude);
  const parameters = space.reserveZeros(2 + (degree >> 1));

  return (b, block, length) => {
    const { heap } = space;
    const lastRow = Math.min(4 * b + 4, runs.length);
    let from = samples;
    let to = 0;
    for (let row = 4 * b; row < lastRow; row++) {
      if (runs[row].length === 0) continue;
      from = Math.min(from, runs[row][0]);
      to = Math.max(to, runs[row][runs[row].length - 1]);
    }
    if (from >= to) return kernel.clear(block, length);

    for (let row = 4 * b; row < lastRow; row++) {
      if (runs[row].length === 0) continue;
      const at = (parameters >>> 3) + (row & 3);
      const step = seriesStep(runs[row]);
      heap[at] = (from - runs[row][0]) * step - 1;
      heap[at + 4] = step;
      for (let k = 0; k <= degree; k++) heap[at + 8 + 4 * k] = series[row * (degree + 1) + k];
      for (let column = from; mapped && column < to; column++) {
        const cell = (block >>> 3) + 8 * column + (row & 3);
        heap[cell] = phase ? phase[row * samples + column] : 0;
        heap[cell + 4] = amplitude ? amplitude[row * samples + column] : 1;
      }
    }
    kernel.clear(block, from);
    kernel.evaluateField(block + from * CELL, to - from, parameters, degree, mapped);
    kernel.clear(block + to * CELL, length - to);
    for (let lane = 0; lane < 4; lane++) {
      darken(heap, (block >>> 3) + lane, 4 * b + lane < runs.length ? runs[4 * b + lane] : [], from, to);
    }
  };
}

/** Zeroes one lane wherever its row is closed, which the kernel evaluated along with its open neighbours. */
function darken(heap: Float64Array, lane: number, runs: readonly number[], from: number, to: number): void {
  for (let r = 0; r <= runs.length; r += 2) {
    const end = r < runs.length ? runs[r] : to;
    for (let column = r > 0 ? runs[r - 1] : from; column < end; column++) {
      heap[lane + 8 * column] = heap[lane + 8 * column + 4] = 0;
    }
  }
}
