import { MtfError } from '@mtf-kit/core';
import { defineCommand } from './command.js';
import { eachInput } from './each-file.js';
import { FILE_FLAGS, openInput } from './open-input.js';
import { Output } from '../output/output.js';
import type { Report } from '../report/report.js';
import { compareReports } from '../report/comparison.js';

export const compare = defineCommand({
  name: 'compare',
  operands: 'A B...',
  summary: 'overlay design and measurement in one figure',
  description:
    'Draws the MTF curves of several files in one figure and one unit, and gives how far each lies from its counterpart in the first file. A lens file, an export and a photograph of an edge can all be compared.',
  examples: [
    ['compare design.txt certificate.mht', 'a Zemax MTF and its measurement'],
    ['compare lens.json photo.png --pitch 3.45', 'a model and a slanted edge, in cy/mm'],
    ['compare before.csv after.csv --only tangential --at 10,30,50', 'one orientation, at three frequencies'],
  ],
  flags: FILE_FLAGS,

  async run(paths, flags) {
    if (paths.length < 2) throw new MtfError('missing-option', 'Name at least two files to compare.');
    const output = new Output(flags, paths);
    const inputs: (Report & { file: string })[] = [];
    // Each input's own figures would keep its grids in memory.
    const keep = (report: Report, file: string): void => void inputs.push({ ...report, file, drawings: [] });
    await eachInput(paths, flags, output, (input) => openInput(input, flags), keep);
    if (inputs.length >= 2) {
      const { whole, parts } = compareReports(inputs, flags);
      for (const report of flags.json ? parts : [whole]) await output.print(report);
      await output.store(whole);
    }
    return output.finish();
  },
});
