import { MtfError } from '@mtf-kit/core';
import { defineCommand } from './command.js';
import { flagGroup } from '../flags/flag.js';
import { READ_FLAGS, LIMIT_FLAGS } from '../flags/input-flags.js';
import { OUTPUT_FLAGS, UNIT_FLAGS } from '../flags/output-flags.js';
import { FILE_FLAGS, openInput } from './open-input.js';
import { eachInput } from './each-file.js';
import { text } from '../flags/parse.js';
import { Output } from '../output/output.js';
import type { Report } from '../report/report.js';
import type { Input } from '../terminal/read-bytes.js';
import { EDGE_FLAGS } from '../flags/edge-flags.js';

export const edge = defineCommand({
  name: 'edge',
  operands: 'IMAGE...',
  summary: "a camera's MTF from a photograph of a slanted edge or a chart",
  description:
    'Measures the spatial frequency response (SFR) by the slanted-edge method of ISO 12233, in a PNG, TIFF, JPEG or DNG. Without --roi or --regions, an image that is a single edge is measured whole, and in a chart of slanted squares, stars or bars every edge of a target is found and measured. Frequencies are in cy/px, or in cy/mm given --pitch.',
  examples: [
    ['edge crop.tif', 'one edge: its SFR, MTF50 and spread functions'],
    ['edge chart.jpg --gamma srgb --pitch 3.76 --html', 'every edge of a chart, with a map of MTF50'],
    ['edge good.png --save-regions line.json', 'keep the places, to measure other cameras with --regions line.json'],
    ['edge chart.png --roi 385,440,95,240 --standard', "one region, by the standard's own choices"],
  ],
  flags: {
    ...EDGE_FLAGS,
    ...flagGroup('Slanted edges', {
      pitch: { ...READ_FLAGS.pitch, help: 'the pixel pitch, for cy/mm' },
      gamma: READ_FLAGS.gamma,
      plane: READ_FLAGS.plane,
      saveRegions: { value: 'FILE', parse: text, help: 'save where the edges were found, as JSON for --regions' },
    }),
    ...OUTPUT_FLAGS,
    only: FILE_FLAGS.only,
    ...UNIT_FLAGS,
    maxBytes: LIMIT_FLAGS.maxBytes,
    maxPixels: LIMIT_FLAGS.maxPixels,
  },

  async run(paths, flags) {
    const { saveRegions } = flags;
    if (saveRegions !== undefined && (paths.length > 1 || flags.roi)) {
      throw new MtfError(
        'invalid-option',
        '--save-regions saves what is found in one picture, so give one, and no --roi.',
      );
    }
    const output = new Output(flags, paths);
    const savePath = saveRegions && output.names.claim(saveRegions, '--save-regions');
    const examine = async (input: Input): Promise<Report> => {
      const report = await openInput(input, { ...flags, as: 'edge' }, true);
      if (report.data?.format === 'edge' || report.data?.format === 'chart') return report;
      throw new MtfError('unsupported-file', 'This is no photograph. Leave "edge" out to read it as what it is.');
    };
    await eachInput(paths, flags, output, examine, async (report, file) => {
      await output.publish({ ...report, file });
      if (savePath) await output.write(savePath, `${JSON.stringify(report.regions, undefined, 2)}\n`);
    });
    return output.finish();
  },
});
