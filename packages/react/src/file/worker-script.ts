import { loadLibjpeg } from '@mtf-kit/io';
import { WORKER_SOURCE } from './worker-source.generated.js';

let script: string | undefined;

/** The script of the worker for files. It borrows libjpeg-turbo, which is half of it, from the io package. */
export async function workerScript(): Promise<string> {
  const start = await loadLibjpeg();
  return (script ??= `globalThis.startLibjpeg = ${String(start)};\n${WORKER_SOURCE}`);
}
