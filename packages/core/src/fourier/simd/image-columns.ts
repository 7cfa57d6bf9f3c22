import type { Plane } from '../contract/backend.js';
import { blocksTo, columnTransformer, type HalfSpectrum } from './half-spectrum.js';
import { CELL } from './kernel.js';
import { plan } from './plan.js';
import type { Workspace } from './workspace.js';

/** The rows that enter the kernel's memory at once: few enough to stay in the cache until they are dealt out. */
const STRIP_ROWS = 16;

/**
 * Transforms a real image's columns. Neighbours in a row already have the shape of a cell, so each group of them is
 * dealt straight into the block in which it is transformed. Its tiles then take the place of the group before it.
 */
export function transformImageColumns(space: Workspace, { data, width, height, scale = 1 }: Plane): HalfSpectrum {
  const { kernel, lanes } = space;
  const groups = Math.ceil(width / (2 * lanes));
  const alongColumns = plan(space, height);
  const lastRow = height >> 1;
  // An odd stride spreads a row over the cache's sets.
  const cells = 2 * lanes * blocksTo(space, lastRow) + 1;
  const half: HalfSpectrum = {
    address: space.reserve((groups + 1) * cells),
    groupStride: cells * CELL,
    blockStride: 2 * lanes * CELL,
    lastRow,
    placeOf: (column) => column,
    alongRows: width === height ? alongColumns : plan(space, width),
  };
  const blocks = half.address + half.groupStride;

  const rowLength = 2 * lanes * groups;
  const strip = space.reserveZeros((STRIP_ROWS * rowLength * 8) / CELL);
  for (let first = 0; first < height; first += STRIP_ROWS) {
    const count = Math.min(STRIP_ROWS, height - first);
    for (let row = 0, from = first * width; row < count; row++, from += width) {
      space.doubles.set(data.subarray(from, from + width), (strip >>> 3) + row * rowLength);
    }
    kernel.dealRows(strip, count, groups, scale, blocks + first * CELL, half.groupStride);
  }

  const transform = columnTransformer(space, half, alongColumns);
  for (let group = 0; group < groups; group++) transform(blocks + group * half.groupStride, group);
  return half;
}
