import { allocate } from '../../model/allocate.js';
import { halfWidthWithin } from '../contract/backend.js';
import type { Plan } from './plan.js';
import type { Workspace } from './workspace.js';

/**
 * A real image whose columns have been transformed, and whose rows are still to be. Only rows from 0 up are kept,
 * in blocks of four, since the others are their conjugates.
 */
export interface HalfSpectrum {
  readonly address: number;
  /** Bytes from one block of rows to the next. */
  readonly stride: number;
  /** The last row kept. */
  readonly lastRow: number;
  /** The address of the table of each column's offset in a block. */
  readonly columns: number;
  readonly alongRows: Plan;
}

/** The table that `scatterRealColumns` needs to write rows 0 to `lastRow`, and how many blocks those fill. */
export function mirrorPairs(space: Workspace, alongColumns: Plan, lastRow: number): { pairs: number; blocks: number } {
  const blocks = (lastRow >> 2) + 1;
  const pairs = space.offsets(8 * blocks, (k) => {
    const row = Math.min(k >> 1, lastRow);
    return alongColumns.offsetOf(k & 1 ? 0 - row : row);
  });
  return { pairs, blocks };
}

/** Finishes the transform four rows at a time, and hands over each block with the reciprocal of the origin's value. */
function eachBlock(
  space: Workspace,
  half: HalfSpectrum,
  take: (block: number, firstRow: number, scale: number) => void,
): void {
  const { alongRows } = half;
  const block = space.reserve(alongRows.length);
  let scale = 1;
  for (let row = 0; row <= half.lastRow; row += 4) {
    space.kernel.gather(half.address + (row / 4) * half.stride, half.columns, alongRows.length, block);
    alongRows.run(block);
    if (row === 0) scale = 1 / space.heap[block / 8];
    take(block, row, scale);
  }
}

/** The centred modulus, on a grid that may be larger than the transform where all beyond `reach` is 0. */
export function finishModulus(
  space: Workspace,
  half: HalfSpectrum,
  width: number,
  height: number,
  reach: number,
): Float64Array {
  const result = allocate(width * height);
  const widest = Math.min(width >> 1, half.alongRows.length >> 1);
  const limit = (row: number): number => Math.min(halfWidthWithin(reach, row), widest);
  const offsets = space.offsets(2 * widest + 2, (k) => half.alongRows.offsetOf(Math.min(k - widest, widest)));
  const rowLength = 8 * ((widest >> 2) + 2);
  const rows = space.reserve(rowLength);

  eachBlock(space, half, (block, firstRow, scale) => {
    const extent = limit(firstRow);
    if (extent < 0) return;
    space.kernel.modulusRows(block, offsets + 4 * (widest - extent), 2 * extent + 2, scale, rows, 8 * rowLength);
    const copy = (origin: number, row: number, side: number): void => {
      if (row >= height) return;
      const right = Math.min(side, (width - 1) >> 1);
      result.set(space.heap.subarray(origin - side, origin + right + 1), row * width + (width >> 1) - side);
    };
    for (let row = firstRow; row < firstRow + 4 && row <= half.lastRow && limit(row) >= 0; row++) {
      const origin = rows / 8 + (row & 3) * rowLength + extent;
      copy(origin + 4 * rowLength + 1, (height >> 1) - row, limit(row));
      copy(origin, (height >> 1) + row, limit(row));
    }
  });
  result[(height >> 1) * width + (width >> 1)] = 1;
  return result;
}

/** The centred complex spectrum. */
export function finishSpectrum(
  space: Workspace,
  half: HalfSpectrum,
  height: number,
): { real: Float64Array; imag: Float64Array } {
  const { length: width, offsetOf } = half.alongRows;
  const real = allocate(width * height);
  const imag = allocate(width * height);
  eachBlock(space, half, (block, firstRow, scale) => {
    const { heap } = space;
    for (let row = firstRow; row < firstRow + 4 && row <= half.lastRow; row++) {
      for (const sign of [-1, 1]) {
        const start = ((height >> 1) + sign * row) * width;
        for (let column = 0; column < width && start < real.length; column++) {
          const at = ((block + offsetOf((sign * (column - (width >> 1))) | 0)) >>> 3) + (row & 3);
          real[start + column] = heap[at] * scale;
          imag[start + column] = heap[at + 4] * scale * sign;
        }
      }
    }
  });
  return { real, imag };
}
