import { allocate } from '../../model/allocate.js';
import type { Field, WeightedField } from '../contract/field.js';
import { columnOffsets, writeRows } from './field-rows.js';
import { columnTransformer, type HalfSpectrum } from './half-spectrum.js';
import { CELL } from './kernel.js';
import { plan, type Plan } from './plan.js';
import { fastLength } from './radices.js';
import type { Workspace } from './workspace.js';

/** Blocks of a row for each lane, with room for their transforms in groups of two columns for each lane. */
interface Rows {
  readonly address: number;
  readonly stride: number;
  readonly groups: number;
  readonly transform: Plan;
}

export function mostSamples(fields: readonly Field[]): number {
  return fields.reduce((most, { samples }) => Math.max(most, samples), 0);
}

/**
 * The length at which to autocorrelate fields padded to `size`. Once the padding stops the wrap-around, more of it
 * only adds zeros, so any quick length will do.
 */
export function autocorrelationLength(samples: number, size: number): number {
  return size < 2 * samples - 1 ? size : fastLength(2 * samples - 1);
}

function reserveRows(space: Workspace, samples: number, length: number): Rows {
  const { lanes } = space;
  const groups = Math.ceil(length / (2 * lanes));
  // An odd stride spreads a column over the cache's sets.
  const cells = 2 * lanes * groups + 1;
  return {
    address: space.reserve(Math.ceil(samples / lanes) * cells),
    stride: cells * CELL,
    groups,
    transform: plan(space, length),
  };
}

/**
 * Transforms a field's rows, leaving out those that are only padding, and then its columns. Each group of columns of
 * intensity is handed over as one block while it is still in the cache. The columns are in the order in which the
 * row transform left them.
 */
function eachIntensityBlock(
  space: Workspace,
  field: WeightedField,
  rows: Rows,
  take: (block: number, group: number) => void,
): void {
  const { kernel, lanes } = space;
  const { address, stride, groups, transform } = rows;
  const { length } = transform;
  const blocks = Math.ceil(field.samples / lanes);
  for (let b = 0; b < blocks; b++) {
    const block = address + b * stride;
    writeRows(space, field, b, block, field.samples);
    transform.run(block, field.samples);
    kernel.clear(block + length * CELL, 2 * lanes * groups - length);
  }

  const order = space.offsets(length, transform.offsetOf);
  const [first, second, packed] = [0, 1, 2].map(() => space.reserve(length + lanes));
  const columns = columnOffsets(space, blocks, stride);
  const transformColumns = (from: number, block: number): void => {
    kernel.transpose(from, columns, blocks, block, lanes * CELL);
    transform.run(block, field.samples);
  };
  for (let group = 0; group < groups; group++) {
    transformColumns(address + 2 * group * lanes * CELL, first);
    transformColumns(address + (2 * group + 1) * lanes * CELL, second);
    kernel.packPowers(first, second, order, length, packed);
    take(packed, group);
  }
}

/** Sums the fields' intensities, and gives the address of each group's block. */
function sumIntensities(space: Workspace, fields: readonly WeightedField[], rows: Rows): (group: number) => number {
  const { length } = rows.transform;
  const sums = space.reserveZeros(rows.groups * (length | 1));
  const blockOf = (group: number): number => sums + group * (length | 1) * CELL;
  const { free } = space;
  for (const field of fields) {
    eachIntensityBlock(space, field, rows, (block, group) => space.kernel.accumulate(block, length, blockOf(group)));
    space.free = free;
  }
  return blockOf;
}

export function focusFields(space: Workspace, fields: readonly WeightedField[], size: number): Float64Array {
  const rows = reserveRows(space, mostSamples(fields), size);
  const result = allocate(size * size);
  const blockOf = sumIntensities(space, fields, rows);
  const perCell = 2 * space.lanes;
  const columns = new Int32Array(size).map((_, column) => {
    const place = rows.transform.offsetOf(column - (size >> 1)) / CELL;
    return space.indexOf(blockOf(Math.floor(place / perCell))) + (place % perCell);
  });
  const { heap } = space;
  for (let row = 0; row < size; row++) {
    const cell = perCell * ((row + size - (size >> 1)) % size);
    for (let column = 0; column < size; column++) result[row * size + column] = heap[columns[column] + cell];
  }
  return result;
}

/** Takes fields to their intensity, and on through its column transforms. One field never leaves its own rows. */
export function autocorrelateColumns(space: Workspace, fields: readonly WeightedField[], size: number): HalfSpectrum {
  const samples = mostSamples(fields);
  const rows = reserveRows(space, samples, autocorrelationLength(samples, size));
  const { address, stride, transform } = rows;
  const half: HalfSpectrum = {
    address,
    groupStride: 2 * space.lanes * CELL,
    blockStride: stride,
    lastRow: Math.min(samples - 1, size >> 1),
    placeOf: (column) => transform.offsetOf(column) / CELL,
    alongRows: transform,
  };
  const transformBack = columnTransformer(space, half, transform);

  if (fields.length === 1) eachIntensityBlock(space, fields[0], rows, transformBack);
  else {
    const blockOf = sumIntensities(space, fields, rows);
    for (let group = 0; group < rows.groups; group++) transformBack(blockOf(group), group);
  }
  return half;
}
