// The worker's entry. The build bundles it, with core, into the text of worker-source.generated.ts.
import { JOBS } from './jobs.js';
import { toFailure, type ForgetRequest, type Reply, type RunRequest } from './messages.js';

const inputs = new Map<number, Record<string, unknown>>();

function reply(message: Reply, arrays: ArrayBufferView[] = []): void {
  postMessage(message, { transfer: [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))] });
}

function run({ caller, job: name, changed, unchanged }: RunRequest): void {
  const last = inputs.get(caller) ?? {};
  const input = { ...Object.fromEntries(unchanged.map((key) => [key, last[key]])), ...changed };
  inputs.set(caller, input);
  try {
    const job = JOBS.find((each) => each.name === name);
    if (!job) throw new Error(`The worker has no job "${name}".`);
    const output = job.run(input);
    reply({ caller, output }, job.transfer?.(output));
  } catch (error) {
    reply({ caller, failure: toFailure(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<RunRequest | ForgetRequest>) => {
  if ('forget' in data) inputs.delete(data.forget);
  else run(data);
});
