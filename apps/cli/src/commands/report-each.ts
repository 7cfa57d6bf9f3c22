import type { ExitStatus } from './command.js';
import type { OutputFlags } from '../flags/output-flags.js';
import { Output, type OutputOptions } from '../output/output.js';
import type { Report } from '../report/report.js';
import { eachInput } from './each-input.js';
import type { Input } from '../terminal/read-bytes.js';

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
