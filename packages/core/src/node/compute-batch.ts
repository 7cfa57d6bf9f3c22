import { checkBoolean, checkChoice, checkOptions, invalidOption, SLICE_NAMES, type SliceName } from '@mtf-kit/core';
import type { Answer, LensOutput } from './batch-task.js';
import { groupsOf, lensError, type Group, type NamedLens } from './lens-groups.js';
import { checkPoolOptions, startPool, TASKS_PER_WORKER, type PoolOptions } from './lens-pool.js';
import { mapAhead } from './map-ahead.js';

const LARGEST_GROUP = 16;

export interface BatchOptions extends PoolOptions {
  /** The curves to give for each lens. Default ['x', 'y']. */
  slices?: readonly SliceName[];
  /** Whether to give the whole two-dimensional MTF too. Default false. */
  grid?: boolean;
}

export interface BatchResult extends LensOutput {
  /** The lens's place in the batch, from 0. */
  index: number;
  name?: string;
}

type Lenses = Iterable<NamedLens> | AsyncIterable<NamedLens>;
type CheckedOptions = BatchOptions & Required<Pick<BatchOptions, 'workers' | 'slices' | 'grid'>>;

function checked(options: BatchOptions): CheckedOptions {
  checkOptions('computeBatch options', options, ['workers', 'signal', 'onProgress', 'slices', 'grid']);
  const { signal, onProgress, slices = ['x', 'y'], grid = false } = options;
  if (!Array.isArray(slices)) throw invalidOption('slices', slices, "a list, such as ['x', 'y']");
  return {
    workers: checkPoolOptions(options),
    slices: slices.map((name, i) => checkChoice(`slices[${i}]`, name, SLICE_NAMES)),
    grid: checkBoolean('grid', grid),
    signal,
    onProgress,
  };
}

async function* stream(lenses: Lenses, options: CheckedOptions): AsyncGenerator<BatchResult, void> {
  const { slices, grid, signal, onProgress } = options;
  signal?.throwIfAborted();
  const { length, size } = lenses as { length?: number; size?: number };
  const total = length ?? size;
  if (total === 0) return;
  const workers = Math.min(options.workers, total ?? Infinity);
  const ahead = workers * (TASKS_PER_WORKER + 1);
  // An asynchronous source may stall, or wait for a result, so its lenses go one by one.
  const groupSize = Symbol.asyncIterator in lenses ? 1 : Math.min(LARGEST_GROUP, (total ?? Infinity) / ahead);

  const pool = startPool(workers, signal);
  const compute = async (group: Group): Promise<Group & Answer> => ({
    ...group,
    ...(await pool.computeLenses({ lenses: group.lenses, slices, grid })),
  });
  try {
    for await (const group of mapAhead(groupsOf(lenses, groupSize), compute, ahead, signal)) {
      for (const [i, { name }] of group.lenses.entries()) {
        signal?.throwIfAborted();
        const index = group.start + i;
        if (group.failure && i === group.outputs.length) throw lensError(index, name, group.failure);
        onProgress?.({ done: index + 1, total });
        yield { index, ...(name !== undefined && { name }), ...group.outputs[i] };
      }
    }
  } finally {
    await pool.close();
  }
}

/**
 * Computes the MTF of many lenses on a pool of worker threads, and streams the results in order.
 *
 * Lenses are read only a little ahead of the results taken, so memory stays level and a generator may be endless. A bad
 * lens throws an MtfError that names it, after the results before it. The workers end with the loop, however it ends.
 */
export function computeBatch(lenses: Lenses, options: BatchOptions = {}): AsyncGenerator<BatchResult, void> {
  if (typeof lenses !== 'object' || lenses === null || !(Symbol.iterator in lenses || Symbol.asyncIterator in lenses)) {
    throw invalidOption('lenses', lenses, 'an array or iterable of { pupil, focus }');
  }
  return stream(lenses, checked(options));
}
