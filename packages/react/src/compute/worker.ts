// The entry of useMtf's worker. The build bundles it, with core, into the text of worker-source.generated.ts.
import { lensJob } from './lens-job.js';
import { serveJobs } from './serve-jobs.js';

serveJobs({ lens: lensJob });
