import type { Field, WeightedField } from '../contract/field.js';
import { columnOffsets, fieldWriter } from './field-rows.js';
import { autocorrelationLength, mostSamples } from './focus-fields.js';
import { CELL } from './kernel.js';
import { plan, type Plan } from './plan.js';
import type { Workspace } from './workspace.js';

/**
 * The autocorrelation along both axes, without the grid. By the projection-slice theorem each is the transform of a
 * line spread function, and by Parseval's that is the summed power of the field's rows, or of its columns.
 */
export function projectFields(
  space: Workspace,
  fields: readonly WeightedField[],
  size: number,
): { x: Float64Array; y: Float64Array } {
  const { kernel, lanes } = space;
  const samples = mostSamples(fields);
  const transform = plan(space, autocorrelationLength(samples, size));
  const { length, run, offsetOf } = transform;
  const cells = lanes * Math.ceil(samples / lanes) + 1;
  const rows = space.reserve(Math.ceil(samples / lanes) * cells);
  const columns = columnOffsets(space, Math.ceil(samples / lanes), cells * CELL);
  const block = space.reserve(length + lanes);
  const spreads = [0, 1].map(() => space.reserveZeros(Math.ceil(length / 4)));

  for (const field of fields) {
    const write = fieldWriter(space, field);
    const blocks = Math.ceil(field.samples / lanes);
    const addPower = (spread: number): void => {
      run(block, field.samples);
      kernel.sumPowers(block, length, spread);
    };
    for (let b = 0; b < blocks; b++) {
      write(b, rows + b * cells * CELL, lanes * blocks);
      kernel.copy(rows + b * cells * CELL, field.samples, block);
      addPower(spreads[0]);
    }
    for (let b = 0; b < blocks; b++) {
      kernel.transpose(rows + lanes * b * CELL, columns, blocks, block, lanes * CELL);
      addPower(spreads[1]);
    }
  }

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

/** The same along x alone, with its phase, for a field of any number of rows. */
export function rowAutocorrelation(space: Workspace, field: Field): { real: Float64Array; imag: Float64Array } {
  const { lanes } = space;
  const { samples, runs } = field;
  const transform = plan(space, autocorrelationLength(samples, Infinity));
  const { length, run, offsetOf } = transform;
  const block = space.reserve(length + lanes);
  const spread = space.reserveZeros(Math.ceil(length / 4));
  const write = fieldWriter(space, { ...field, weight: 1 });
  for (let b = 0; lanes * b < runs.length; b++) {
    write(b, block, samples);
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
