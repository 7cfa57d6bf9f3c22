import { recentValues } from '../../model/recent-values.js';
import { chirp, chirpFilter } from '../portable/chirp.js';
import { CELL } from './kernel.js';
import { fastLength, passesOf, radicesOf, type Passes } from './radices.js';
import type { Workspace } from './workspace.js';

/** Transforms of one length, set up in a workspace. */
export interface Plan {
  readonly length: number;
  /**
   * Transforms a block in place, taking all past its first `filled` cells as 0. The outputs are left out of order,
   * since whatever reads them next can undo that.
   */
  run(block: number, filled?: number): void;
  /** The byte offset of output k in that block, for k from −length to below length. */
  offsetOf(k: number): number;
}

const recentPasses = /* @__PURE__ */ recentValues<number, Passes>(8);

export function plan(space: Workspace, length: number): Plan {
  const factors = radicesOf(length);
  if (!factors) return bluesteinPlan(space, length);
  const passes = recentPasses(length, () => passesOf(length, factors));
  const radices = space.offsets(factors.length, (k) => factors[k]);
  const twiddles = space.store(passes.twiddles);
  return {
    length,
    run(block, filled = length) {
      const halfEmpty = factors[0] === 4 && 2 * filled <= length;
      const zeros = (halfEmpty ? length / 2 : length) - filled;
      if (zeros > 0) space.kernel.clear(block + filled * CELL, zeros);
      space.kernel.transform(block, length * CELL, radices, twiddles, halfEmpty);
    },
    offsetOf: (k) => passes.order[k < 0 ? k + length : k],
  };
}

function bluesteinPlan(space: Workspace, length: number): Plan {
  const { kernel } = space;
  const inner = plan(space, fastLength(2 * length - 1));
  const padded = inner.length;
  const pairs = chirp(length);
  const filterPairs = chirpFilter(pairs, padded);
  const first = space.reserve(padded);
  const second = space.reserve(padded);
  transformPairs(space, inner, first, filterPairs);
  const factors = space.store(pairs);
  const filter = space.store(filterPairs);
  const inOrder = space.offsets(length, (k) => k * CELL);
  const forwards = space.offsets(padded, inner.offsetOf);
  // A forward transform read backwards is the inverse.
  const backwards = space.offsets(length, (k) => inner.offsetOf(0 - k));
  return {
    length,
    run(block, filled = length) {
      kernel.modulate(block, inOrder, factors, filled, first);
      inner.run(first, filled);
      kernel.modulate(first, forwards, filter, padded, second);
      inner.run(second);
      kernel.modulate(second, backwards, factors, length, block);
    },
    offsetOf: (k) => (k < 0 ? k + length : k) * CELL,
  };
}

/** Transforms (real, imaginary) pairs in place, in one lane of a scratch block. */
function transformPairs(space: Workspace, { length, run, offsetOf }: Plan, block: number, pairs: Float64Array): void {
  const { heap, lanes } = space;
  const start = space.indexOf(block);
  space.kernel.clear(block, length);
  for (let k = 0; k < length; k++) {
    heap[start + 2 * lanes * k] = pairs[2 * k];
    heap[start + 2 * lanes * k + lanes] = pairs[2 * k + 1];
  }
  run(block);
  for (let k = 0; k < length; k++) {
    const at = space.indexOf(block + offsetOf(k));
    pairs[2 * k] = heap[at];
    pairs[2 * k + 1] = heap[at + lanes];
  }
}
