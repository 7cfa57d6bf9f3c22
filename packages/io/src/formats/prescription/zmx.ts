import { unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Format } from '../format.js';

const STARTS_LIKE_A_LENS = /^\s*(?:VERS \d|MODE (?:SEQ|NSC))/;
const SURFACE = /^[ \t]*SURF[ \t]+\d+[ \t]*$/m;
const SURFACE_DATA = /^[ \t]*(?:CURV|DISZ)[ \t]/m;

/** A Zemax lens. Its reader, the tracer and the glass table load only when one is read. */
export const zmx: Format<TextFile> = {
  matches: ({ head, text }) => STARTS_LIKE_A_LENS.test(head) || (SURFACE.test(text) && SURFACE_DATA.test(text)),
  read: async (file, reading) => (await import('./read-lens.js')).readLensFile(file, reading),
};

/** A glass catalogue, whose many numbers must not pass for a spreadsheet. */
export const agf: Format<TextFile> = {
  matches: ({ head }) => /^NM[ \t]+\S+[ \t]+\d/m.test(head) && /^CD[ \t]/m.test(head),
  read() {
    const message = 'The file is a glass catalogue, not a lens. Give it as glass, beside a .zmx file.';
    throw unsupportedFile(message, undefined, { option: 'glass' });
  },
};
