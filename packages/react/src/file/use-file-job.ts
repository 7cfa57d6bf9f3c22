import { useState } from 'react';
import type { JobHost } from '../compute/job.js';
import { useJob, type JobState } from '../compute/use-job.js';
import type { FILE_JOBS } from './jobs.js';

type Jobs = typeof FILE_JOBS;
type InputOf<Name extends keyof Jobs> = Parameters<Jobs[Name]['run']>[0];
type OutputOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]['run']>>;

/** The readers outweigh all the rest of a page, so they are fetched only when there is a file to read. */
const FILE_HOST: JobHost = {
  source: async () => (await import('./worker-script.js')).workerScript(),
  jobs: async () => (await import('./jobs.js')).FILE_JOBS,
};

/** `useJob` for a job of the worker for files. */
export function useFileJob<Name extends keyof Jobs>(
  name: Name,
  input: InputOf<Name> | undefined,
  worker = true,
): JobState<InputOf<Name>, OutputOf<Name>> {
  // A bundler that lowers syntax may tie libjpeg-turbo to helpers of its own, which a worker lacks. The page has them.
  const [lacking, setLacking] = useState<Error>();
  const job = useJob<InputOf<Name>, OutputOf<Name>>(FILE_HOST, name, input, worker && !lacking);
  if (worker && !lacking && job.error?.name === 'ReferenceError') setLacking(job.error);
  return lacking && job.error === lacking ? { pending: true } : job;
}
