import { MtfError } from '@mtf-kit/core';
import { defineCommand } from './command.js';
import { flagGroup } from '../flags/flag.js';
import { finite } from '../flags/parse.js';
import { FILE_FLAGS, openInput } from './open-input.js';
import { reportEach } from './each-file.js';
import type { Report } from '../report/report.js';
import { checkReport, missingRegionReport } from '../report/verdict.js';
import type { Input } from '../terminal/read-bytes.js';
import { MIN_FLAG } from '../flags/specification.js';

export const check = defineCommand({
  name: 'check',
  operands: 'FILE... --min MTF@F',
  summary: 'pass or fail for each curve, for a production line or CI',
  description:
    'Holds every MTF curve of every file to a specification. A curve that does not reach a frequency fails. A curve across the field is as good as its lowest point. Theoretical and diffraction-limit curves are skipped. No plots are written unless --out, --format or --html asks for them.',
  examples: [
    ['check lens-0412.mht --min 0.6@30 --min 0.3@100', 'two points, in cy/mm'],
    [
      'check design.txt --min 0.6@30:0-10 --min 0.4@30:sagittal',
      'one point for the inner field, one for sagittal curves',
    ],
    ['check batch/*.csv --min 30%@50 --html', 'a batch, with one report'],
    ['check photo.png --min 0.3@0.25cy/px --strict', 'a slanted edge, which must also raise no warning'],
  ],
  flags: {
    ...flagGroup('Specification', {
      min: {
        ...MIN_FLAG,
        help: `${MIN_FLAG.help}. Limit it to an orientation or a range of field as in 0.4@30:tangential:0-15`,
      },
      focus: { value: 'UM', parse: finite, help: 'the plane to check (default: 0 on a curve through focus; else all)' },
      strict: { help: 'a warning is a failure too' },
    }),
    ...FILE_FLAGS,
  },

  run(paths, flags) {
    const { min } = flags;
    if (!min) throw new MtfError('missing-option', 'Give --min, the specification, such as --min 0.3@50.');
    const examine = (input: Input): Promise<Report> =>
      openInput(input, flags).then(
        (report) => checkReport(report, min, flags),
        (error: unknown) => {
          // A camera too soft to show an edge there must count among the failures, and not among the unreadable files.
          if (error instanceof MtfError && error.code === 'region-missing')
            return missingRegionReport(input.name, error);
          throw error;
        },
      );
    return reportEach(paths, flags, examine, { isCheck: true });
  },
});
