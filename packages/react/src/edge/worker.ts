// The entry of SlantedEdge's worker. The build bundles it, with the decoders, into worker-source.generated.ts.
import { serveJobs } from '../compute/serve-jobs.js';
import { chartJob, decodeJob, edgeJob } from './jobs.js';

serveJobs([decodeJob, chartJob, edgeJob]);
