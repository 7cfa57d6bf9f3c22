import type { Jobs } from './job.js';
import { toFailure, type ForgetRequest, type Reply, type RunRequest } from './messages.js';

const inputs = new Map<number, Record<string, unknown>>();

function reply(message: Reply, arrays: ArrayBufferView[] = []): void {
  postMessage(message, { transfer: [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))] });
}

async function run(jobs: Jobs, { caller, job: name, changed, unchanged, hints }: RunRequest): Promise<void> {
  const last = inputs.get(caller) ?? {};
  const input = { ...Object.fromEntries(unchanged.map((key) => [key, last[key]])), ...changed };
  inputs.set(caller, input);
  try {
    const job = jobs[name];
    const output = await job.run(input, hints);
    reply({ caller, output }, job.transfer?.(output));
  } catch (error) {
    reply({ caller, failure: toFailure(error) });
  }
}

/** Makes this worker answer requests for these jobs. */
export function serveJobs(jobs: Jobs): void {
  addEventListener('message', ({ data }: MessageEvent<RunRequest | ForgetRequest>) => {
    if ('forget' in data) inputs.delete(data.forget);
    else void run(jobs, data);
  });
}
