import type { Plane } from '../contract/backend.js';
import { mirrorPairs, type HalfSpectrum } from './half-spectrum.js';
import { CELL } from './kernel.js';
import { plan } from './plan.js';
import type { Workspace } from './workspace.js';

/**
 * Transforms a real image's columns. Eight neighbours in a row already have the shape of a cell, so they go through
 * as four complex columns, and their half spectra fit back into the space that they came from.
 */
export function transformImageColumns(space: Workspace, { data, width, height }: Plane): HalfSpectrum {
  const { kernel } = space;
  const groups = Math.ceil(width / 8);
  // An odd stride spreads a column over the cache's sets.
  const rowStride = (groups | 1) * CELL;
  const alongColumns = plan(space, height);
  const lastRow = height >> 1;
  const { pairs, blocks } = mirrorPairs(space, alongColumns, lastRow);
  const address = space.reserve((8 * blocks * rowStride) / CELL);
  for (let row = 0; row < height; row++) {
    const start = address + row * rowStride;
    kernel.clear(start + (groups - 1) * CELL, 1);
    space.heap.set(data.subarray(row * width, (row + 1) * width), start / 8);
  }

  const rows = space.offsets(height, (row) => row * rowStride);
  const block = space.reserve(height);
  for (let group = 0; group < groups; group++) {
    kernel.gather(address + group * CELL, rows, height, block);
    alongColumns.run(block);
    kernel.scatterRealColumns(block, pairs, blocks, address + group * CELL, rowStride, 8 * rowStride);
  }
  const columns = space.offsets(width, (column) => (column & 7) * rowStride + (column >> 3) * CELL);
  return {
    address,
    stride: 8 * rowStride,
    lastRow,
    columns,
    alongRows: width === height ? alongColumns : plan(space, width),
  };
}
