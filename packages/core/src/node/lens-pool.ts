import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Piscina } from 'piscina';
import type { Answer, Task } from './batch-task.js';

/** Worker threads that compute lenses. */
export interface LensPool {
  run: (task: Task) => Promise<Answer>;
  /** Ends the workers, also in the middle of a task. It may be called more than once. */
  close: () => Promise<void>;
}

/** Each worker holds a second task, so that it never waits for the main thread. */
export const TASKS_PER_WORKER = 2;

function workerFile(): string {
  // The CommonJS build has a path here, not a URL.
  const here = import.meta.url;
  return join(dirname(here.startsWith('file:') ? fileURLToPath(here) : here), 'batch-worker.js');
}

export function startPool(workers: number): LensPool {
  const pool = new Piscina<Task, Answer>({
    filename: workerFile(),
    name: 'run',
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: TASKS_PER_WORKER,
    // Some of the parent's flags, such as --input-type, would stop a worker from starting.
    execArgv: [],
    recordTiming: false,
  });
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= pool.destroy());
  // A worker that cannot start reports here, and would otherwise end the process.
  let failure: unknown;
  pool.on('error', (error: unknown) => {
    failure ??= error;
    void close();
  });
  const run = async (task: Task): Promise<Answer> => {
    if (closing) throw failure ?? new Error('The worker pool is closed.');
    return pool.run(task).catch((error: unknown) => Promise.reject(failure ?? error));
  };
  return { run, close };
}
