import type { MtfWarning } from '@mtf-kit/core';
import type { TrialsAnswer, TrialsTask } from './batch-task.js';
import { startPool, TASKS_PER_WORKER, type PoolOptions } from './lens-pool.js';
import { mapAhead } from './map-ahead.js';

/** A task holds about this many pupil samples: 64 trials at the default sampling, which outweigh setting it up. */
const TASK_SAMPLES = 64 * 128 ** 2;
/** A measured wavefront is sent and sampled again for each task, so even a large pupil gets this many trials in one. */
const LEAST_TRIALS = 8;

export interface Study extends Omit<TrialsTask, 'first' | 'count'> {
  trials: number;
  /** The pupil's. */
  samples: number;
}

/** For each frequency, a value for each trial. */
export type Columns = Float64Array[];

/** Computes a study's trials on a pool of workers, and hands over the warnings of each in order. */
export async function runTrials(
  { trials, samples, ...shared }: Study,
  options: PoolOptions & { workers: number },
  takeWarnings: (warnings: readonly MtfWarning[]) => void,
): Promise<Record<'x' | 'y', Columns>> {
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const width = shared.frequencies.length;
  const [x, y] = [0, 1].map(() => Array.from({ length: width }, () => new Float64Array(trials)));
  const workers = Math.min(options.workers, trials);
  const ahead = workers * (TASKS_PER_WORKER + 1);
  const most = Math.ceil(Math.min(Math.max(TASK_SAMPLES / samples ** 2, LEAST_TRIALS), trials / ahead));
  async function* tasks(): AsyncGenerator<TrialsTask> {
    for (let first = 0; first < trials; first += most)
      yield { ...shared, first, count: Math.min(most, trials - first) };
  }

  const pool = startPool(workers, signal);
  let done = 0;
  const take = (answer: TrialsAnswer): void =>
    answer.warnings.forEach((warnings, row) => {
      signal?.throwIfAborted();
      for (let k = 0; k < width; k++) {
        x[k][done] = answer.x[row * width + k];
        y[k][done] = answer.y[row * width + k];
      }
      takeWarnings(warnings);
      done++;
      onProgress?.({ done, total: trials });
    });
  try {
    for await (const answer of mapAhead(tasks(), pool.computeTrials, ahead, signal)) take(answer);
  } finally {
    await pool.close();
  }
  return { x, y };
}
