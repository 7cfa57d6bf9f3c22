import {
  BAYER_PATTERNS,
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  PRECISIONS,
  isFrequencyUnit,
  type ChartOptions,
  type ChartSfrOptions,
  type Curve,
  type FrequencyUnit,
  type PathUnit,
  type Precision,
  type Region,
  type ZernikeOrdering,
} from '@mtf-kit/core';
import { checkPlane } from '../decode/images/decode-image.js';
import type { FileContents } from '../decode/input/bytes.js';
import { decoderFor } from '../decode/text/decode-text.js';

/** What a file may not state. An option that a file has no use for is listed in the result's `ignored`. */
export interface ReadOptions extends Pick<
  ChartOptions,
  'bayer' | 'blackLevel' | 'toneTable' | 'chartContrast' | 'chartMtf' | 'magnification'
> {
  /** The file's name, for messages. It never decides the format. */
  name?: string;
  /** What bare numbers or pixels are. Default: as they look. */
  as?: 'psf' | 'edge' | 'wavefront' | 'curves';
  /** Which image of a stack or a cube: a number from 1, or 'sharpest'. Default: the first, with a warning. */
  plane?: number | 'sharpest';
  /** The unit of a bare wavefront, or of Zernike terms that state none. */
  opdUnit?: PathUnit;
  /** Whether exact zeros in a map lie outside the pupil. Default: regions of them do, and lines stay open. */
  zeros?: 'outside' | 'open';
  /** How a table's Zernike terms are numbered, where it does not say. */
  ordering?: ZernikeOrdering;
  /**
   * Whether a table's Zernike terms have unit RMS, and whether an absolute SFR is scaled to start at 1. Default true, but
   * false for Fringe terms.
   */
  normalized?: boolean;
  /** The region of a photograph that holds the edge, in pixels from 0 at the top left. Default: a search for edges. */
  roi?: Region;
  /** The places of a photograph to measure, as for `chartSfr`. `roi` overrules it. Default: a search for targets. */
  regions?: ChartSfrOptions['regions'];
  /** Measures edges with the choices of sfrmat5, as `edgeSfr` does. Default false. */
  standard?: boolean;
  /** The order of the polynomial fitted to an edge, from 1 to 5. Default 5. */
  fitOrder?: number;
  /** The sample pitch, in µm, of an image, an array or a grid without axes. It also puts an SFR table in cy/mm. */
  pitch?: number;
  /** The f-number of a wavefront or Zernike file. */
  fNumber?: number;
  /** In µm: for a listing that states none, or to work a measured wavefront at another than the interferometer's. */
  wavelength?: number;
  /** The pupil's diameter in mm, for a file that states none. It scales the pupil's axes but not the MTF. Default 1. */
  dia?: number;
  /** The central obscuration of a wavefront map or of Zernike terms, as a fraction of the diameter. Default 0. */
  obscuration?: number;
  /** Points across the pupil. Default: 256 for a Zernike listing, and its own grid for a wavefront map. */
  samples?: number;
  /** How far a pupil is padded. Default 2. */
  Q?: number;
  /** The arithmetic in which a pupil or a PSF is transformed. Default 'double'; 'single' is quicker, and within 1e-5. */
  precision?: Precision;
  /** How many times its size a PSF is padded to, for a finer frequency step. Default: as the extent of its light needs. */
  pad?: number;
  /** The frequency unit of a table that states none. Nothing is converted. */
  unit?: FrequencyUnit | (string & {});
  /** Whether a table's values are per cent. Default: as its headings or its values show. */
  percent?: boolean;
  /** The orientation of curves whose file states none. */
  orientation?: Curve['orientation'];
  /** Whether a spreadsheet holds curves or a PSF. Default: as its structure shows. */
  table?: 'curves' | 'grid';
  /** A spreadsheet's decimal mark. Default: as its numbers show. */
  decimal?: '.' | ',';
  /** The code page of text that is not Unicode, such as 'shift_jis'. Default 'windows-1252'. */
  encoding?: string;
  /** The level to subtract from a PSF, or 'auto' to estimate it from all that is dark. Default: none. */
  background?: number | 'auto';
  /** Whether a PSF whose peak lies in its corners, as an FFT leaves it, is moved to the centre. Default true. */
  recentre?: boolean;
  /** Keeps this many samples a side about a PSF's peak. Default: all. */
  crop?: number;
  /** The encoding to undo in an image: 'srgb', or an exponent such as 2.2. Say 1 to confirm that it is linear. */
  gamma?: number | 'srgb';
  /** How a surface map becomes a wavefront: doubled for a 'mirror', or as it is. Default: as it is, with a warning. */
  surface?: 'mirror' | 'wavefront';
  /** Alignment terms to fit and subtract from a wavefront map. Default: none. */
  remove?: readonly ('tilt' | 'power')[];
  /** For a lens file: the bytes of `.agf` catalogues, which are searched before the built-in glasses. */
  glass?: FileContents | readonly FileContents[];
  /** Which of a lens file's configurations, from 1. Default: the one that it was saved in. */
  configuration?: number;
  /** How far to move a lens file's image plane, in µm, positive away from the lens. Default 0. */
  defocus?: number;
  /** A frequency in cy/mm: moves a lens file's image plane to where the axial MTF at that frequency is highest. */
  bestFocus?: number;
  /** Whether a lens file's fixed semi-diameters stop rays too. Default false. */
  clip?: boolean;
  /** The largest file, in bytes. Default: 256 MB. */
  maxBytes?: number;
  /** The largest image or array, in pixels, checked from its header. Default: 200 million. */
  maxPixels?: number;
  /** The side of the largest padded grid. Default 8192. */
  maxGrid?: number;
}

type Check = (name: string, value: unknown) => unknown;

const CHECKS: Record<keyof ReadOptions, Check> = {
  name: (name, value) => insist(name, value, typeof value === 'string', 'a string'),
  as: (name, value) => checkChoice(name, value, ['psf', 'edge', 'wavefront', 'curves']),
  plane: checkPlane,
  opdUnit: (name, value) => checkChoice(name, value, ['waves', 'nm', 'um']),
  zeros: (name, value) => checkChoice(name, value, ['outside', 'open']),
  ordering: (name, value) => checkChoice(name, value, ['noll', 'ansi', 'fringe']),
  normalized: checkBoolean,
  roi: (name, value) => checkOptions(name, value, ['x', 'y', 'width', 'height']),
  regions: (name, value) => insist(name, value, typeof value === 'object' && value !== null, 'a list of regions'),
  standard: checkBoolean,
  fitOrder: (name, value) => checkInteger(name, value, 1, 5),
  bayer: (name, value) => checkChoice(name, value, BAYER_PATTERNS),
  blackLevel: (name, value) => checkRange(name, value, 0),
  toneTable: (name, value) => insist(name, value, Array.isArray(value), 'pairs of a stored value and its light'),
  chartContrast: (name, value) => checkRange(name, value, 1),
  chartMtf: (name, value) => insist(name, value, typeof value === 'object', 'a curve of MTF against frequency'),
  magnification: checkPositive,
  pitch: checkPositive,
  fNumber: checkPositive,
  wavelength: checkPositive,
  dia: checkPositive,
  obscuration: (name, value) => checkRange(name, value, 0, 1),
  samples: (name, value) => checkInteger(name, value, 2),
  Q: (name, value) => checkRange(name, value, 1),
  precision: (name, value) => checkChoice(name, value, PRECISIONS),
  pad: (name, value) => checkRange(name, value, 1),
  unit: (name, value) =>
    insist(name, value, typeof value === 'string' && isFrequencyUnit(value), 'a frequency unit, such as "cy/mm"'),
  percent: checkBoolean,
  orientation: (name, value) => checkChoice(name, value, ['tangential', 'sagittal', 'x', 'y']),
  table: (name, value) => checkChoice(name, value, ['curves', 'grid']),
  decimal: (name, value) => checkChoice(name, value, ['.', ',']),
  encoding: (_name, value) => decoderFor(value),
  background: (name, value) => insist(name, value, value === 'auto' || Number.isFinite(value), 'a number or "auto"'),
  recentre: checkBoolean,
  crop: (name, value) => checkInteger(name, value, 2),
  gamma: (name, value) => {
    const isExponent = Number.isFinite(value) && (value as number) > 0;
    insist(name, value, value === 'srgb' || isExponent, 'a positive number or "srgb"');
  },
  surface: (name, value) => checkChoice(name, value, ['mirror', 'wavefront']),
  remove: (name, value) => {
    insist(name, value, Array.isArray(value), 'a list, such as ["tilt", "power"]');
    (value as unknown[]).forEach((term, i) => checkChoice(`${name}[${i}]`, term, ['tilt', 'power']));
  },
  glass: (name, value) => {
    const isContents = (item: unknown): boolean =>
      typeof item === 'string' || typeof (item as ArrayBuffer | undefined)?.byteLength === 'number';
    insist(name, value, [value].flat().every(isContents), 'the bytes of an .agf catalogue, or a list of such');
  },
  configuration: (name, value) => checkInteger(name, value, 1),
  defocus: checkFinite,
  bestFocus: checkPositive,
  clip: checkBoolean,
  maxBytes: checkPositive,
  maxPixels: checkPositive,
  maxGrid: (name, value) => checkInteger(name, value, 2),
};

export const READ_OPTIONS = /* @__PURE__ */ Object.keys(CHECKS);

/** Refuses a misspelt option or a bad value, whether or not the file at hand would use it. */
export function checkReadOptions(options: ReadOptions): void {
  checkOptions('read options', options, READ_OPTIONS);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) CHECKS[name as keyof ReadOptions](name, value);
  }
}

function insist(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (!isValid) throw invalidOption(name, value, expected);
}
