import { MtfError } from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { Output, type ExitStatus, type OutputOptions } from '../output/output.js';
import type { Report } from '../report/report.js';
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
    if (output.writesNothing) return;
    progress.show(done);
    const [outcome] = await Promise.allSettled([readBytes(path, maxBytes).then(examine)]);
    progress.hide();
    if (outcome.status === 'fulfilled') await use(outcome.value, inputName(path));
    else output.reject(inputName(path), outcome.reason);
  }
}

/** The whole of a command that makes one report of each file. */
export async function reportEach(
  paths: readonly string[],
  flags: OutputFlags & { maxBytes?: number },
  examine: (input: Input) => Report | Promise<Report>,
  options?: OutputOptions,
): Promise<ExitStatus> {
  const output = new Output(flags, paths, options);
  await eachInput(paths, flags, output, examine, (report, file) => output.publish({ ...report, file }));
  return output.finish();
}
