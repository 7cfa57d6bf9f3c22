import { MtfError } from '@mtf-kit/core';
import { defineCommand } from './command.js';
import { flagGroup } from '../flags/flag.js';
import { READ_FLAGS, LIMIT_FLAGS } from '../flags/input-flags.js';
import { OUTPUT_FLAGS, UNIT_FLAGS } from '../flags/output-flags.js';
import { FILE_FLAGS, openInput } from './open-input.js';
import { reportEach } from './each-file.js';
import { EDGE_FLAGS } from '../flags/edge-flags.js';

export const edge = defineCommand({
  name: 'edge',
  operands: 'IMAGE...',
  summary: "a camera's MTF from a photograph of a slanted edge or a chart",
  description:
    'Measures the spatial frequency response (SFR) by the slanted-edge method of ISO 12233, in a PNG, TIFF or JPEG. Without --roi, an image that is a single edge is measured whole, and in a chart of slanted squares every edge is found and measured. Frequencies are in cy/px, or in cy/mm given --pitch.',
  examples: [
    ['edge crop.tif', 'one edge: its SFR, MTF50 and spread functions'],
    ['edge chart.jpg --gamma srgb --pitch 3.76 --html', 'every edge of a chart, with a map of MTF50'],
    ['edge chart.png --roi 385,440,95,240 --standard', "one region, by the standard's own choices"],
  ],
  flags: {
    ...EDGE_FLAGS,
    ...flagGroup('Slanted edges', {
      pitch: { ...READ_FLAGS.pitch, help: 'the pixel pitch, for cy/mm' },
      gamma: READ_FLAGS.gamma,
      plane: READ_FLAGS.plane,
    }),
    ...OUTPUT_FLAGS,
    only: FILE_FLAGS.only,
    ...UNIT_FLAGS,
    maxBytes: LIMIT_FLAGS.maxBytes,
    maxPixels: LIMIT_FLAGS.maxPixels,
  },
  run: (paths, flags) =>
    reportEach(paths, flags, async (input) => {
      const report = await openInput(input, { ...flags, as: 'edge' }, true);
      if (report.data?.format === 'edge' || report.data?.format === 'chart') return report;
      throw new MtfError('unsupported-file', 'This is no photograph. Leave "edge" out to read it as what it is.');
    }),
});
