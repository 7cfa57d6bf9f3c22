import { useEffect, useRef, useState } from 'react';
import { JobRunner, type Outcome } from './job-runner.js';
import type { JobHost } from './job.js';
import { isSameData } from './plain-data.js';

/** The last outcome of a job. Until the first there is no `input`, `output` or `error`. */
export interface JobState<Input, Output> extends Partial<Outcome<Input, Output>> {
  /** Whether the outcome is not yet that of the input of this render. */
  pending: boolean;
}

/**
 * Runs a job in the worker whenever the data in `input` changes. With no input it is idle, and holds no worker.
 * `host` must be the same object at every render. Without `worker` the job runs on the main thread.
 * So must `hints`, which each run takes as they then stand.
 */
export function useJob<Input extends object, Output>(
  host: JobHost,
  job: string,
  input: Input | undefined,
  worker: boolean,
  hints?: object,
): JobState<Input, Output> {
  const [outcome, setOutcome] = useState<Outcome<Input, Output>>();
  const runner = useRef<JobRunner<Input, Output>>(undefined);
  const isIdle = input === undefined;

  useEffect(() => {
    if (isIdle) return setOutcome(undefined);
    const current = new JobRunner<Input, Output>(host, job, worker, setOutcome, hints);
    runner.current = current;
    return () => current.stop();
  }, [host, job, isIdle, worker, hints]);

  useEffect(() => {
    if (input) runner.current?.request(input);
  });

  return isIdle ? { pending: false } : { ...outcome, pending: !isSameData(input, outcome?.input) };
}
