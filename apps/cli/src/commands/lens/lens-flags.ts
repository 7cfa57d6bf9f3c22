import { flagGroup, type Values } from '../../flags/flag.js';
import { LIMIT_FLAGS, PRECISION_FLAG, READ_FLAGS, TEXT_FLAGS, WAVEFRONT_FLAGS } from '../../flags/input-flags.js';
import { UNIT_FLAGS } from '../../flags/output-flags.js';
import { angle, choice, finite, integer, positive, range, text } from '../../flags/parse.js';
import { spectralLines, zernikeTerms } from './parse-terms.js';

const pathUnit = choice(['waves', 'nm', 'um']);

/** What describes a lens. Each overrides the same option of a lens file. */
export const MODEL_FLAGS = {
  ...flagGroup('Lens', {
    dia: { value: 'MM', parse: positive, help: "the aperture's width (default 1)" },
    efl: { value: 'MM', parse: positive, help: 'the focal length' },
    fNumber: { value: 'N', parse: positive, help: 'efl / dia, in place of either' },
    wavelength: { value: 'UM', parse: positive, help: 'of the light, and of a wave of aberration (default 0.6328)' },
    spectrum: {
      value: 'UM:WEIGHT,...',
      parse: spectralLines,
      repeatable: true,
      help: 'lines and their energies (default: --wavelength alone)',
    },
    defocus: { value: 'UM', parse: finite, help: 'positive away from the lens (default 0)' },
    samples: { value: 'N', parse: integer(2), help: 'points across the pupil (default 128)' },
    q: { value: 'Q', alias: '--Q', parse: range(1), help: 'how far the pupil is padded (default 2)' },
    precision: PRECISION_FLAG,
  }),
  ...flagGroup('Aperture (an ANGLE is in radians from +x toward +y, or as in 30deg)', {
    shape: {
      value: 'NAME',
      parse: choice(['circle', 'ellipse', 'rectangle', 'polygon']),
      help: 'circle (default), ellipse, rectangle or polygon',
    },
    aspect: { value: 'RATIO', parse: positive, help: 'height over width (default 1)' },
    sides: { value: 'N', parse: integer(3), help: "a polygon's sides (default 6)" },
    rotation: { value: 'ANGLE', parse: angle, help: 'turns the shape and its vanes' },
    obscuration: { value: 'FRACTION', parse: range(0, 1), help: "the central stop's width over dia" },
    vanes: { value: 'N', parse: integer(0), help: 'how many vanes hold it' },
    vaneWidth: { value: 'MM', parse: range(0), help: 'their width' },
    vaneRotation: { value: 'ANGLE', parse: angle, help: 'the direction of the first' },
    transmission: { value: 'FILE', parse: text, help: 'a grid or an image of amplitude across the pupil' },
  }),
  ...flagGroup('Aberrations', {
    zernike: {
      value: 'TERM=VALUE,...',
      parse: zernikeTerms,
      repeatable: true,
      help: 'Zernike terms, such as 4=0.1,7=-0.05',
    },
    ordering: { value: 'NAME', parse: choice(['noll', 'ansi', 'fringe']), help: 'noll (default), ansi or fringe' },
    zernikeUnit: { value: 'UNIT', parse: pathUnit, help: 'waves (default), nm or um' },
    normalized: { help: 'terms have unit RMS (default, but for fringe)', opposite: 'terms have unit peak' },
  }),
  ...flagGroup('Measured wavefronts', {
    opd: { value: 'FILE', parse: text, help: "an interferometer's or Zemax's map, or a plain grid" },
    opdUnit: { value: 'UNIT', parse: pathUnit, help: 'of a plain grid: waves, nm or um' },
    plane: READ_FLAGS.plane,
  }),
  ...WAVEFRONT_FLAGS,
  ...TEXT_FLAGS,
};

/** The focal length is among the model's flags. */
export const SENSOR_UNIT_FLAGS = {
  toUnit: UNIT_FLAGS.toUnit,
  pixelPitch: { ...UNIT_FLAGS.pixelPitch, alias: '--pitch' },
  pictureHeight: UNIT_FLAGS.pictureHeight,
  pictureRows: UNIT_FLAGS.pictureRows,
};

export const MODEL_LIMIT_FLAGS = flagGroup('Limits', {
  ...LIMIT_FLAGS,
  maxOrder: { value: 'N', parse: integer(0), help: 'the highest Zernike radial order (default 60)' },
});

export type ModelFlags = Values<typeof MODEL_FLAGS & typeof MODEL_LIMIT_FLAGS>;
