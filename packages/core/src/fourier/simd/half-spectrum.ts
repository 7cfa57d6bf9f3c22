import { allocate } from '../../model/allocate.js';
import { halfWidthWithin } from '../contract/backend.js';
import { CELL } from './kernel.js';
import type { Plan } from './plan.js';
import type { Workspace } from './workspace.js';

/**
 * A real image whose columns have been transformed, and whose rows are still to be. A group is as many neighbouring
 * columns as fill a cell, which went through in pairs, as real and imaginary parts. A block is a row for each lane.
 * For each group and block there is a tile of those rows, and then one of their negatives.
 */
export interface HalfSpectrum {
  readonly address: number;
  /** Bytes from one group's tiles to the next's, and from one block's to the next's. */
  readonly groupStride: number;
  readonly blockStride: number;
  /** The last row that is wanted. Those below 0 are the conjugates of those above. */
  readonly lastRow: number;
  /** Where a column of the image is among those of the groups. */
  placeOf(column: number): number;
  readonly alongRows: Plan;
}

/** The blocks that hold rows 0 to `lastRow`. */
export function blocksTo({ lanes }: Workspace, lastRow: number): number {
  return Math.floor(lastRow / lanes) + 1;
}

/** Gives a function that transforms one group of columns, in a block, and files it in a half spectrum. */
export function columnTransformer(
  space: Workspace,
  { address, groupStride, blockStride, lastRow }: HalfSpectrum,
  alongColumns: Plan,
): (block: number, group: number) => void {
  const { kernel, lanes } = space;
  const blocks = blocksTo(space, lastRow);
  const [rows, negatives] = [1, -1].map((sign) =>
    space.offsets(blocks * lanes, (row) => alongColumns.offsetOf((sign * Math.min(row, lastRow)) | 0)),
  );
  return (block, group) => {
    const tiles = address + group * groupStride;
    alongColumns.run(block);
    kernel.transpose(block, rows, blocks, tiles, blockStride);
    kernel.transpose(block, negatives, blocks, tiles + lanes * CELL, blockStride);
  };
}

/** Finishes the transform a block at a time, and hands over each with the reciprocal of the origin's value. */
function eachBlock(
  space: Workspace,
  half: HalfSpectrum,
  take: (block: number, firstRow: number, scale: number) => void,
): void {
  const { lanes } = space;
  const { length, run } = half.alongRows;
  const groups = Math.ceil(length / (2 * lanes));
  // The columns that only fill up the last group go to a spare cell.
  const columns = new Int32Array(2 * lanes * groups).fill(length);
  for (let column = 0; column < length; column++) columns[half.placeOf(column)] = column;
  const places = space.offsets(columns.length, (place) => columns[place] * CELL);
  const block = space.reserve(length + 1);
  let scale = 1;
  for (let b = 0; b < blocksTo(space, half.lastRow); b++) {
    space.kernel.separate(half.address + b * half.blockStride, groups, half.groupStride, places, block);
    run(block);
    if (b === 0) scale = 1 / space.heap[space.indexOf(block)];
    take(block, b * lanes, scale);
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
  const { lanes } = space;
  const result = allocate(width * height);
  const widest = Math.min(width >> 1, half.alongRows.length >> 1);
  const limit = (row: number): number => Math.min(halfWidthWithin(reach, row), widest);
  const offsets = space.offsets(2 * widest + 2, (k) => half.alongRows.offsetOf(Math.min(k - widest, widest)));
  const rowLength = 8 * ((widest >> 2) + 2);
  const rows = space.reserveDoubles(2 * lanes * rowLength);
  const copy = (origin: number, row: number, side: number): void => {
    if (row >= height) return;
    const right = Math.min(side, (width - 1) >> 1);
    result.set(space.doubles.subarray(origin - side, origin + right + 1), row * width + (width >> 1) - side);
  };

  eachBlock(space, half, (block, firstRow, scale) => {
    const extent = limit(firstRow);
    if (extent < 0) return;
    space.kernel.modulusRows(block, offsets + 4 * (widest - extent), 2 * extent + 2, scale, rows, 8 * rowLength);
    for (let row = firstRow; row < firstRow + lanes && row <= half.lastRow && limit(row) >= 0; row++) {
      const origin = (rows >>> 3) + (row - firstRow) * rowLength + extent;
      copy(origin + lanes * rowLength + 1, (height >> 1) - row, limit(row));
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
    const { heap, lanes } = space;
    for (let row = firstRow; row < firstRow + lanes && row <= half.lastRow; row++) {
      for (const sign of [-1, 1]) {
        const start = ((height >> 1) + sign * row) * width;
        for (let column = 0; column < width && start < real.length; column++) {
          const at = space.indexOf(block + offsetOf((sign * (column - (width >> 1))) | 0)) + row - firstRow;
          real[start + column] = heap[at] * scale;
          imag[start + column] = heap[at + lanes] * scale * sign;
        }
      }
    }
  });
  return { real, imag };
}
