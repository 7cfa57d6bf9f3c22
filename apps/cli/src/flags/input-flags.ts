import type { Input } from '../terminal/read-bytes.js';
import { PRECISIONS } from '@mtf-kit/core';
import { EDGE_FLAGS } from './edge-flags.js';
import { flagGroup } from './flag.js';
import {
  byteCount,
  choice,
  each,
  finite,
  interval,
  frequencyUnit,
  integer,
  list,
  numberOr,
  positive,
  range,
  text,
} from './parse.js';

export const PRECISION_FLAG = {
  value: 'NAME',
  parse: choice(PRECISIONS),
  help: 'of the transforms: double (default), or single, which is quicker and within 1e-5',
};

export const LIMIT_FLAGS = flagGroup('Limits', {
  maxBytes: { value: 'SIZE', parse: byteCount, help: 'the largest file, such as 1GB (default 256MB)' },
  maxPixels: { value: 'N', parse: integer(1), help: 'the largest image, by its header (default 200e6)' },
  maxGrid: { value: 'N', parse: integer(2), help: 'the side of the largest padded grid (default 8192)' },
});

export const WAVEFRONT_FLAGS = flagGroup('Measured wavefronts', {
  surface: {
    value: 'KIND',
    parse: choice(['mirror', 'wavefront']),
    help: 'what a surface map is of: a mirror (doubled) or a wavefront',
  },
  zeros: {
    value: 'KIND',
    parse: choice(['outside', 'open']),
    help: 'whether exact zeros in a map are outside the pupil or open',
  },
  remove: {
    value: 'TERMS',
    parse: list(choice(['tilt', 'power'])),
    repeatable: true,
    help: 'take out tilt, power, or tilt,power',
  },
});

export const TEXT_FLAGS = flagGroup('Text files', {
  decimal: { value: 'MARK', parse: choice(['.', ',']), help: 'the decimal mark, where a file leaves it open' },
  encoding: { value: 'LABEL', parse: text, help: 'the code page, such as shift_jis' },
});

const LENS_FILES = 'Lens files (F is in cy/mm, or in --to-unit)';

export const DATA_SHEET_FLAGS = flagGroup(LENS_FILES, {
  againstField: { value: 'F,...', parse: list(positive), repeatable: true, help: 'add the MTF at F against field' },
  throughFocus: { value: 'F,...', parse: list(positive), repeatable: true, help: 'add the MTF at F against defocus' },
  focusRange: {
    value: 'FROM,TO',
    parse: interval,
    help: 'that defocus, in µm (default: wide enough to hold the peak)',
  },
});

/** The options of io's `read`, each under its own name. A line here gives the flag to every command that reads files. */
export const READ_FLAGS = {
  ...flagGroup('What a file does not state', {
    as: {
      value: 'KIND',
      parse: choice(['psf', 'edge', 'wavefront', 'curves']),
      help: 'what bare numbers or pixels are: psf, edge, wavefront or curves',
    },
    pitch: { value: 'UM', parse: positive, help: 'the sample pitch of an image or a grid' },
    fNumber: { value: 'N', parse: positive, help: 'the f-number of a wavefront or a Zernike listing' },
    wavelength: { value: 'UM', parse: positive, help: 'its wavelength' },
    dia: { value: 'MM', parse: positive, help: "its pupil's diameter" },
    obscuration: { value: 'FRACTION', parse: range(0, 1), help: "its pupil's central obscuration" },
    opdUnit: { value: 'UNIT', parse: choice(['waves', 'nm', 'um']), help: "a bare wavefront's unit: waves, nm or um" },
    ordering: {
      value: 'NAME',
      parse: choice(['noll', 'ansi', 'fringe']),
      help: "how a table's Zernike terms are numbered: noll, ansi or fringe",
    },
    normalized: {
      help: "a table's Zernike terms have unit RMS; an absolute SFR is scaled to start at 1",
      opposite: 'they have unit peak; it is kept as it is',
    },
    samples: { value: 'N', parse: integer(2), help: "points across the pupil (default: a map's own, or 256)" },
    q: { value: 'Q', alias: '--Q', parse: range(1), help: 'how far a pupil is padded (default 2)' },
    precision: PRECISION_FLAG,
    unit: { value: 'UNIT', parse: frequencyUnit, help: "a table's frequency unit; --to-unit converts" },
    percent: { help: "a table's values are per cent", opposite: 'they are fractions' },
    orientation: {
      value: 'NAME',
      parse: choice(['tangential', 'sagittal', 'x', 'y']),
      help: 'tangential, sagittal, x or y',
    },
    table: { value: 'KIND', parse: choice(['curves', 'grid']), help: 'whether bare numbers are curves or a grid' },
  }),
  ...TEXT_FLAGS,
  ...flagGroup('PSFs and images', {
    plane: { value: 'N', parse: numberOr('sharpest'), help: 'which image of a stack or cube: from 1, or "sharpest"' },
    background: { value: 'LEVEL', parse: numberOr('auto'), help: 'subtract this from a PSF, or "auto"' },
    crop: { value: 'N', parse: integer(2), help: "keep N × N samples about a PSF's peak" },
    pad: { value: 'N', parse: range(1), help: 'pad a PSF to N times its size (default: as its light needs)' },
    recentre: { help: 'centre a PSF whose peak is in its corners (default)', opposite: 'leave it there' },
    gamma: { value: 'GAMMA', parse: numberOr('srgb'), help: 'the encoding to undo: 2.2, srgb, or 1 for linear' },
  }),
  ...WAVEFRONT_FLAGS,
  ...EDGE_FLAGS,
  ...flagGroup(LENS_FILES, {
    glass: {
      value: 'FILE',
      parse: each(text),
      repeatable: true,
      load: ({ bytes }: Input) => bytes,
      help: 'an .agf catalogue, for glasses that are not built in',
    },
    configuration: { value: 'N', parse: integer(1), help: 'which configuration, from 1 (default: as saved)' },
    defocus: { value: 'UM', parse: finite, help: 'move the image from its saved plane, away from the lens' },
    bestFocus: { value: 'F', parse: positive, help: 'move the image to where the axial MTF at F is highest' },
    clip: { help: 'stop rays at fixed semi-diameters too' },
  }),
};
