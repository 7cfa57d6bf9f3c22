import type { Field, WeightedField } from '../contract/field.js';
import { columnOffsets, writeRows } from './field-rows.js';
import { autocorrelationLength, mostSamples } from './focus-fields.js';
import { CELL } from './kernel.js';
import { plan, type Plan } from './plan.js';
import type { Workspace } from './workspace.js';

/** Summing one shift directly costs about as much as this many of a transform's halvings, by measurement. */
const SHIFT_COST = 0.6;

/**
 * The autocorrelation along both axes, without the grid. By the projection-slice theorem each is the transform of a
 * line spread function, and by Parseval's that is the summed power of the field's rows, or of its columns. Where only a
 * few `shifts` are wanted, and nothing wraps round, they are summed directly.
 */
export function projectFields(
  space: Workspace,
  fields: readonly WeightedField[],
  size: number,
  shifts?: readonly number[],
): { x: Float64Array; y: Float64Array } {
  const { kernel, lanes } = space;
  const samples = mostSamples(fields);
  const length = autocorrelationLength(samples, size);
  if (shifts && size >= 2 * samples - 1 && SHIFT_COST * shifts.length < Math.log2(length)) {
    return correlateFields(space, fields, size, shifts);
  }
  const transform = plan(space, length);
  const { run, offsetOf } = transform;
  const block = space.reserve(length + lanes);
  const spreads = [0, 1].map(() => space.reserveZeros(Math.ceil(length / 4)));
  eachLines(space, fields, block, (axis, count) => {
    run(block, count);
    kernel.sumPowers(block, length, spreads[axis]);
  });

  transformSpreads(space, transform, spreads, block);
  const { heap } = space;
  const [x, y] = spreads.map((_, lane) => {
    const values = new Float64Array((size >> 1) + 1);
    const origin = heap[space.indexOf(block) + lane];
    values[0] = 1;
    for (let k = 1; k < Math.min(samples, values.length); k++) {
      const at = space.indexOf(block + offsetOf(k)) + lane;
      values[k] = Math.sqrt(heap[at] * heap[at] + heap[at + lanes] * heap[at + lanes]) / origin;
    }
    return values;
  });
  return { x, y };
}

function correlateFields(
  space: Workspace,
  fields: readonly WeightedField[],
  size: number,
  shifts: readonly number[],
): { x: Float64Array; y: Float64Array } {
  const { kernel, lanes } = space;
  const samples = mostSamples(fields);
  const wanted = shifts.filter((shift) => shift > 0 && shift < samples);
  const offsets = space.offsets(wanted.length, (k) => wanted[k] * CELL);
  const block = space.reserve(samples + lanes);
  const sums = [0, 1].map(() => space.reserveZeros(wanted.length));
  eachLines(space, fields, block, (axis, count) => kernel.correlate(block, count, offsets, wanted.length, sums[axis]));

  const origin = fields.reduce((sum, { weight, energy }) => sum + weight * energy, 0);
  const overLanes = (first: number): number => {
    let sum = 0;
    for (let lane = 0; lane < lanes; lane++) sum += space.heap[first + lane];
    return sum;
  };
  const [x, y] = sums.map((cells) => {
    const values = new Float64Array((size >> 1) + 1);
    values[0] = 1;
    wanted.forEach((shift, k) => {
      const at = space.indexOf(cells + k * CELL);
      values[shift] = Math.hypot(overLanes(at), overLanes(at + lanes)) / origin;
    });
    return values;
  });
  return { x, y };
}

/** Puts each field's rows (axis 0) and then its columns (axis 1) into `block`, one to a lane, `count` cells long. */
function eachLines(
  space: Workspace,
  fields: readonly WeightedField[],
  block: number,
  take: (axis: number, count: number) => void,
): void {
  const { kernel, lanes } = space;
  const mostBlocks = Math.ceil(mostSamples(fields) / lanes);
  // An odd stride spreads a column over the cache's sets.
  const stride = (lanes * mostBlocks + 1) * CELL;
  const rows = space.reserve((mostBlocks * stride) / CELL);
  const columns = columnOffsets(space, mostBlocks, stride);
  for (const field of fields) {
    const blocks = Math.ceil(field.samples / lanes);
    for (let b = 0; b < blocks; b++) {
      writeRows(space, field, b, block, lanes * blocks);
      kernel.copy(block, lanes * blocks, rows + b * stride);
      take(0, field.samples);
    }
    for (let b = 0; b < blocks; b++) {
      kernel.transpose(rows + lanes * b * CELL, columns, blocks, block, lanes * CELL);
      take(1, field.samples);
    }
  }
}

/** The autocorrelation along x alone, with its phase, for a field of any number of rows. */
export function rowAutocorrelation(space: Workspace, field: Field): { real: Float64Array; imag: Float64Array } {
  const { lanes } = space;
  const { samples, runs } = field;
  const transform = plan(space, autocorrelationLength(samples, Infinity));
  const { length, run, offsetOf } = transform;
  const block = space.reserve(length + lanes);
  const spread = space.reserveZeros(Math.ceil(length / 4));
  for (let b = 0; lanes * b < runs.length; b++) {
    writeRows(space, field, b, block, samples);
    run(block, samples);
    space.kernel.sumPowers(block, length, spread);
  }

  transformSpreads(space, transform, [spread], block);
  const { heap } = space;
  const [real, imag] = [new Float64Array(samples), new Float64Array(samples)];
  for (let k = 0; k < samples; k++) {
    const at = space.indexOf(block + offsetOf(k));
    real[k] = heap[at] / length;
    imag[k] = heap[at + lanes] / length;
  }
  return { real, imag };
}

/** Transforms line spread functions, as `sumPowers` left them, each in one lane of a block. */
function transformSpreads(space: Workspace, { length, run, offsetOf }: Plan, spreads: number[], block: number): void {
  const { heap, lanes } = space;
  space.kernel.clear(block, length);
  spreads.forEach((spread, lane) => {
    for (let k = 0; k < length; k++) {
      const sums = space.indexOf(spread + offsetOf(k) / 4);
      let sum = 0;
      for (let i = 0; i < lanes / 2; i++) sum += heap[sums + i];
      heap[space.indexOf(block + k * CELL) + lane] = sum;
    }
  });
  run(block);
}
