import { checkInteger, invalidOption } from '@mtf-kit/core';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Piscina } from 'piscina';
import type { Answer, Task, TrialsAnswer, TrialsTask } from './batch-task.js';

const MAX_WORKERS = 256;

export interface Progress {
  done: number;
  /** Undefined when the lenses come from a generator. */
  total: number | undefined;
}

export interface PoolOptions {
  /** Threads. Default: one for each core. Results do not depend on it. */
  workers?: number;
  /** Ends the workers at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called for each lens, in order. */
  onProgress?: (progress: Progress) => void;
}

/** Worker threads that compute lenses. */
export interface LensPool {
  computeLenses: (task: Task) => Promise<Answer>;
  computeTrials: (task: TrialsTask) => Promise<TrialsAnswer>;
  /** Ends the workers, also in the middle of a task. It may be called more than once. */
  close: () => Promise<void>;
}

/** Each worker holds a second task, so that it never waits for the main thread. */
export const TASKS_PER_WORKER = 2;

/** Checks the options, and gives the number of workers. */
export function checkPoolOptions({ workers, signal, onProgress }: PoolOptions): number {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw invalidOption('signal', signal, 'an AbortSignal');
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw invalidOption('onProgress', onProgress, 'a function');
  if (workers === undefined) return Math.min(availableParallelism(), MAX_WORKERS);
  return checkInteger('workers', workers, 1, MAX_WORKERS);
}

function workerFile(): string {
  // The CommonJS build has a path here, not a URL.
  const here = import.meta.url;
  return join(dirname(here.startsWith('file:') ? fileURLToPath(here) : here), 'batch-worker.js');
}

/** The pool closes by itself when the signal aborts. */
export function startPool(workers: number, signal?: AbortSignal): LensPool {
  const pool = new Piscina({
    filename: workerFile(),
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: TASKS_PER_WORKER,
    // Some of the parent's flags, such as --input-type, would stop a worker from starting.
    execArgv: [],
    recordTiming: false,
  });
  let closing: Promise<void> | undefined;
  const abort = (): void => void close();
  const close = (): Promise<void> => {
    signal?.removeEventListener('abort', abort);
    return (closing ??= pool.destroy());
  };
  signal?.addEventListener('abort', abort);
  // A worker that cannot start reports here, and would otherwise end the process.
  let failure: unknown;
  pool.on('error', (error: unknown) => {
    failure ??= error;
    void close();
  });
  const run = async <T>(name: string, task: object): Promise<T> => {
    if (closing) throw failure ?? new Error('The worker pool is closed.');
    return pool.run(task, { name }).catch((error: unknown) => Promise.reject(failure ?? error));
  };
  return {
    computeLenses: (task) => run('computeLenses', task),
    computeTrials: (task) => run('computeTrials', task),
    close,
  };
}
