import type { Field, WeightedField } from '../contract/field.js';
import { fieldWriter } from './field-rows.js';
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
  const { kernel } = space;
  const samples = mostSamples(fields);
  const transform = plan(space, autocorrelationLength(samples, size));
  const { length, run, offsetOf } = transform;
  const cells = 4 * Math.ceil(samples / 4) + 1;
  const rows = space.reserve(Math.ceil(samples / 4) * cells);
  const inOrder = space.offsets(samples, (k) => k * CELL);
  const block = space.reserve(length + 3);
  const spreads = [0, 1].map(() => space.reserveZeros(Math.ceil(length / 4)));

  for (const field of fields) {
    const write = fieldWriter(space, field);
    const blocks = Math.ceil(field.samples / 4);
    const addPower = (spread: number): void => {
      run(block, field.samples);
      kernel.sumPowers(block, length, field.weight, spread);
    };
    for (let b = 0; b < blocks; b++) {
      write(b, rows + b * cells * CELL, 4 * blocks);
      kernel.gather(rows + b * cells * CELL, inOrder, field.samples, block);
      addPower(spreads[0]);
    }
    for (let b = 0; b < blocks; b++) {
      kernel.gatherColumns(rows + 4 * b * CELL, cells * CELL, blocks, block);
      addPower(spreads[1]);
    }
  }

  transformSpreads(space, transform, spreads, block);
  const { heap } = space;
  const [x, y] = spreads.map((_, lane) => {
    const values = new Float64Array((size >> 1) + 1);
    const origin = heap[block / 8 + lane];
    values[0] = 1;
    for (let k = 1; k < Math.min(samples, values.length); k++) {
      const at = ((block + offsetOf(k)) >>> 3) + lane;
      values[k] = Math.sqrt(heap[at] * heap[at] + heap[at + 4] * heap[at + 4]) / origin;
    }
    return values;
  });
  return { x, y };
}

/** The same along x alone, with its phase, for a field of any number of rows. */
export function rowAutocorrelation(space: Workspace, field: Field): { real: Float64Array; imag: Float64Array } {
  const { samples, runs } = field;
  const transform = plan(space, autocorrelationLength(samples, Infinity));
  const { length, run, offsetOf } = transform;
  const block = space.reserve(length + 3);
  const spread = space.reserveZeros(Math.ceil(length / 4));
  const write = fieldWriter(space, field);
  for (let b = 0; 4 * b < runs.length; b++) {
    write(b, block, samples);
    run(block, samples);
    space.kernel.sumPowers(block, length, 1 / length, spread);
  }

  transformSpreads(space, transform, [spread], block);
  const { heap } = space;
  const [real, imag] = [new Float64Array(samples), new Float64Array(samples)];
  for (let k = 0; k < samples; k++) {
    const at = (block + offsetOf(k)) >>> 3;
    real[k] = heap[at];
    imag[k] = heap[at + 4];
  }
  return { real, imag };
}

/** Transforms line spread functions, as `sumPowers` left them, each in one lane of a block. */
function transformSpreads(space: Workspace, { length, run, offsetOf }: Plan, spreads: number[], block: number): void {
  const { heap } = space;
  space.kernel.clear(block, length);
  spreads.forEach((spread, lane) => {
    for (let k = 0; k < length; k++) {
      const sums = (spread + offsetOf(k) / 4) >>> 3;
      heap[(block >>> 3) + 8 * k + lane] = heap[sums] + heap[sums + 1];
    }
  });
  run(block);
}
