// The entry of the worker for files. The build bundles it, with the readers, into worker-source.generated.ts.
import { serveJobs } from '../compute/serve-jobs.js';
import { FILE_JOBS } from './jobs.js';

serveJobs(FILE_JOBS);
