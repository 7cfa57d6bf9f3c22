import { seriesStep, type Field } from '../contract/field.js';
import { CELL } from './kernel.js';
import type { Workspace } from './workspace.js';

/**
 * Writes the b-th set of a field's rows, one to a lane, into a block, padded with zeros to `length` cells. The field is
 * scaled by the root of its weight, if it has one, which keeps it within the range of single precision.
 */
export function writeRows(
  space: Workspace,
  field: Field & { weight?: number },
  b: number,
  block: number,
  length: number,
): void {
  const { kernel, lanes } = space;
  const { samples, runs, series, degree, phase, amplitude } = field;
  const scale = Math.sqrt(field.weight ?? 1);
  const firstRow = lanes * b;
  const endRow = Math.min(firstRow + lanes, runs.length);
  let from = samples;
  let to = 0;
  for (let row = firstRow; row < endRow; row++) {
    if (runs[row].length === 0) continue;
    from = Math.min(from, runs[row][0]);
    to = Math.max(to, runs[row][runs[row].length - 1]);
  }
  if (from >= to) return kernel.clear(block, length);

  const { free } = space;
  const parameters = space.reserveDoubles((degree + 3) * lanes);
  const phases = phase ? space.reserveDoubles(lanes * samples) : 0;
  const amplitudes = amplitude ? space.reserveDoubles(lanes * samples) : 0;
  const { doubles } = space;
  for (let row = firstRow; row < endRow; row++) {
    if (runs[row].length === 0) continue;
    const at = (parameters >>> 3) + row - firstRow;
    const step = seriesStep(runs[row]);
    doubles[at] = (from - runs[row][0]) * step - 1;
    doubles[at + lanes] = step;
    for (let k = 0; k <= degree; k++) doubles[at + (k + 2) * lanes] = series[k * runs.length + row];
  }
  if (phase) doubles.set(phase.subarray(firstRow * samples + from, endRow * samples), phases >>> 3);
  if (amplitude) doubles.set(amplitude.subarray(firstRow * samples + from, endRow * samples), amplitudes >>> 3);

  kernel.clear(block, from);
  kernel.evaluateField(block + from * CELL, to - from, parameters, degree, scale, phases, amplitudes, 8 * samples);
  kernel.clear(block + to * CELL, length - to);
  for (let lane = 0; lane < lanes; lane++) {
    darken(space, space.indexOf(block) + lane, firstRow + lane < endRow ? runs[firstRow + lane] : [], from, to);
  }
  space.free = free;
}

/** Zeroes one lane wherever its row is closed, which the kernel evaluated along with its open neighbours. */
function darken({ heap, lanes }: Workspace, lane: number, runs: readonly number[], from: number, to: number): void {
  for (let r = 0; r <= runs.length; r += 2) {
    const end = lane + 2 * lanes * (r < runs.length ? runs[r] : to);
    for (let at = lane + 2 * lanes * (r > 0 ? runs[r - 1] : from); at < end; at += lanes) heap[at] = 0;
  }
}

/** The table with which `transpose` makes a block of neighbouring columns, from row blocks `stride` bytes apart. */
export function columnOffsets(space: Workspace, blocks: number, stride: number): number {
  const { lanes } = space;
  return space.offsets(blocks * lanes, (k) => Math.floor(k / lanes) * stride + (k % lanes) * CELL);
}
