import { systemError } from './system-error.js';

let isReaderGone = false;

// A failed write is reported to its callback. Without a listener it would end the process as well.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

/** Writes to standard output, and waits until it has been taken. A reader that has left, as `head` does, is no error. */
export async function print(text: string): Promise<void> {
  if (isReaderGone) return;
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => process.stdout.write(text, done));
  if (!error) return;
  isReaderGone = true;
  if (error.code !== 'EPIPE') throw systemError('unwritable-output', 'Cannot write to standard output', error);
}

export function hasReader(): boolean {
  return !isReaderGone;
}
