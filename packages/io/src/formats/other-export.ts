import { unsupportedFile } from '../decode/input/errors.js';
import type { Format } from './format.js';
import type { TextFile } from '../decode/text/text-file.js';

const AS_FRINGE_TERMS =
  'Copy its Zernike terms, with the software null applied, into a table headed "Fringe, Coefficient (waves)", or export a grid of the wavefront.';

/** Text that people try, by how it is known, with what to do instead. */
const NOT_READ: readonly (readonly [(file: TextFile) => boolean, string])[] = [
  [
    ({ head }) => /^zygo (?:ascii|xyz) data file/i.test(head),
    "a Zygo text export. Save the map as MetroPro's binary .dat.",
  ],
  [
    ({ head, text }) =>
      head.startsWith('{') &&
      /"(?:__analysis_data__|__analysis_settings__|FeatureDescription|AnalysisType)"\s*:/.test(text) &&
      !/"type"\s*:\s*"mtf-kit\//.test(head),
    "ZOSPy's JSON of an OpticStudio analysis. Save the analysis's Text tab from OpticStudio, or its data as CSV with the units in the headings.",
  ],
  [
    // Its width and its height, a value to a line, and then the outline of the mirror.
    ({ head, text }) => /^\d+\s+\d+\s/.test(head) && /^"?(?:outside )?ellipse[\s;,]+-?\d/im.test(text.slice(-1000)),
    `a DFTFringe wavefront (.wft), from which the mirror's null has yet to be taken. ${AS_FRINGE_TERMS}`,
  ],
  [
    // From a batch it has no heading, and each row starts with a wavefront's name.
    ({ head }) => /piston\W+x tilt\W+y tilt\W+defocus|\.wft(?:,[-+.\de]+){30}/i.test(head),
    `DFTFringe's list of raw Zernike values. ${AS_FRINGE_TERMS}`,
  ],
];

/** Exports whose many numbers must not pass for a spreadsheet. */
export const otherExport: Format<TextFile> = {
  matches: (file) => NOT_READ.some(([isOne]) => isOne(file)),
  read(file) {
    throw unsupportedFile(`The file is ${NOT_READ.find(([isOne]) => isOne(file))?.[1]}`);
  },
};
