import { unsupportedFile } from '../decode/input/errors.js';
import type { Format } from './format.js';
import type { TextFile } from '../decode/text/text-file.js';

/** Text that people try, by how it starts, with what to do instead. */
const NOT_READ: readonly (readonly [RegExp, string])[] = [
  [/^zygo (?:ascii|xyz) data file/i, "a Zygo text export. Save the map as MetroPro's binary .dat."],
  [
    /^(?:VERS \d[^]*)?MODE (?:SEQ|NSC)\b/,
    'a Zemax lens, not an analysis. Save the Text tab of its MTF, PSF or wavefront map.',
  ],
];

/** Exports whose many numbers must not pass for a spreadsheet. */
export const otherExport: Format<TextFile> = {
  matches: ({ head }) => NOT_READ.some(([start]) => start.test(head)),
  read({ head }) {
    throw unsupportedFile(`The file is ${NOT_READ.find(([start]) => start.test(head))?.[1]}`);
  },
};
