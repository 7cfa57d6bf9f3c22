import type { Job } from './job.js';
import { lensJob } from './lens-job.js';

/** What the worker can do. Only the worker imports this list, so a page bundles just the jobs that it uses. */
export const JOBS: readonly Job<object, unknown>[] = [lensJob];
