import { MtfError } from '@mtf-kit/core';
import type { Output } from '../output/output.js';
import { progressBar } from '../terminal/progress.js';
import { inputName, readBytes, STANDARD_INPUT, type Input } from '../terminal/read-bytes.js';

/**
 * Reads each file in turn and has `examine` work on it, under a progress bar, then hands the result to `use`, which may
 * print. A bad file is reported through `output`, and does not stop the rest; an error from `use` does.
 */
export async function eachInput<T>(
  paths: readonly string[],
  { maxBytes }: { maxBytes?: number },
  output: Output,
  examine: (input: Input) => T | Promise<T>,
  use: (result: T, name: string) => void | Promise<void>,
): Promise<void> {
  if (paths.length === 0) throw new MtfError('missing-option', 'Name at least one file, or - for standard input.');
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new MtfError('invalid-option', 'Standard input can be read only once, but - is given twice.');
  }
  const progress = await progressBar(paths.length, 'files');
  for (const [done, path] of paths.entries()) {
    if (output.isPointless) return;
    progress.show(done);
    const [outcome] = await Promise.allSettled([readBytes(path, maxBytes).then(examine)]);
    progress.hide();
    if (outcome.status === 'fulfilled') await use(outcome.value, inputName(path));
    else output.reject(inputName(path), outcome.reason);
  }
}
