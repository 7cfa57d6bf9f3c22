import type { Grid } from '../../model/grid.js';
import { mergeWarnings, type MtfWarning } from '../../model/warning.js';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumbers,
  checkOptions,
  invalidOption,
} from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { footprint } from '../model/footprint.js';
import type { Pupil, Wavefront } from '../pupil.js';
import { unitRmsFactor, ZERNIKE_ORDERINGS, zernikeMode, type ZernikeOrdering } from '../zernike/ordering.js';
import { MAX_RADIAL_ORDER, type ZernikeOptions } from '../zernike/terms.js';
import { fitModes } from './fit-modes.js';
import { wavefrontSource, type WavefrontInput, type WavefrontSourceOptions } from './wavefront-source.js';

const DEFAULT_COUNT = 37;
/** Past this, terms trade off against each other, and their values say more about the noise than about the lens. */
const MAX_NOISE_GAIN = 30;

export interface FitZernikesOptions extends WavefrontSourceOptions {
  /** Default 'noll'. */
  ordering?: ZernikeOrdering;
  /** Whether terms have unit RMS rather than unit peak. Default true, but false for Fringe. */
  normalized?: boolean;
  /** How many terms to fit, from piston on. Default 37. */
  count?: number;
  /** The numbers of the terms to fit, in place of `count`. */
  terms?: ArrayLike<number>;
  /** The highest radial order allowed. Default 60. */
  maxOrder?: number;
}

export interface ZernikeFit {
  /** Ready for `new Pupil({ dia, wavelength, zernikes })`. */
  zernikes: ZernikeOptions;
  /** The diameter in mm of the circle that the terms are defined on. */
  dia: number;
  /** The wavefront less the fit. */
  residual: Wavefront;
  /** In the unit of the terms. */
  residualRms: number;
  warnings: readonly MtfWarning[];
}

function termNumbers({ count, terms }: FitZernikesOptions, ordering: ZernikeOrdering, maxOrder: number): number[] {
  const first = ordering === 'ansi' ? 0 : 1;
  const available = ordering === 'fringe' ? 37 : ((maxOrder + 1) * (maxOrder + 2)) / 2;
  const name = (option: string): string => (ordering === 'fringe' ? option : `${option} (with maxOrder ${maxOrder})`);
  if (terms === undefined) {
    const length = checkInteger(name('count'), count ?? Math.min(DEFAULT_COUNT, available), 1, available);
    return Array.from({ length }, (_, i) => first + i);
  }
  if (count !== undefined) throw invalidOption('count', count, 'left out when terms are listed');
  const listed = [...new Set(checkNumbers('terms', terms))].sort((a, b) => a - b);
  if (listed.length === 0) throw invalidOption('terms', terms, 'a list of at least one term number');
  return listed.map((term) => checkInteger(name('Each of terms'), term, first, first + available - 1));
}

function conditionWarnings(numbers: readonly number[], noiseGains: readonly number[]): MtfWarning[] {
  const worst = Math.max(...noiseGains);
  if (worst <= MAX_NOISE_GAIN) return [];
  const term = numbers[noiseGains.indexOf(worst)];
  const symptom =
    worst === Infinity
      ? `term ${term} is a sum of lower ones there, and was set to 0`
      : `term ${term} is ${Math.round(worst)} times as sensitive to noise as on a full circle`;
  const message =
    `The samples cannot tell the terms apart: ${symptom}. The sum of the terms holds only where there were samples. ` +
    'Fit fewer terms, and check that the axes are centred on the pupil and that dia matches it.';
  return [{ code: 'ill-conditioned-fit', message, option: 'count' }];
}

/** Samples that hang over one side of the Zernike circle mean axes that do not count from the pupil's centre. */
function centringWarnings(grid: Grid, dia: number): MtfWarning[] {
  const { left, right, bottom, top } = footprint(grid);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2].map((middle) => Number(middle.toPrecision(4)));
  if (Math.max(-left, right, -bottom, top) < 0.52 * dia || Math.hypot(x, y) < 0.02 * dia) return [];
  const message = `The wavefront's samples lie about x = ${x}, y = ${y}, but Zernike terms are centred on the origin. Give its axes from the centre of the pupil.`;
  return [{ code: 'wavefront-off-centre', message }];
}

/** Fits Zernike terms to a wavefront by least squares, over its valid samples alone. */
export function fitZernikes(wavefront: Pupil | WavefrontInput, options: FitZernikesOptions = {}): ZernikeFit {
  const known = ['ordering', 'normalized', 'count', 'terms', 'maxOrder', 'unit', 'dia', 'wavelength'];
  checkOptions('fitZernikes options', options, known);
  const ordering = checkChoice('ordering', options.ordering ?? 'noll', ZERNIKE_ORDERINGS);
  const normalized = checkBoolean('normalized', options.normalized ?? ordering !== 'fringe');
  const maxOrder = checkInteger('maxOrder', options.maxOrder ?? MAX_RADIAL_ORDER, 0);
  const numbers = termNumbers(options, ordering, maxOrder);
  const { grid, unit, dia, warnings } = wavefrontSource(wavefront, options);
  const samples = grid.data.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
  if (samples < numbers.length) {
    throw new MtfError(
      'too-few-samples',
      `The wavefront has ${samples} valid samples within dia ${dia}, too few for ${numbers.length} terms. Lower count.`,
      { option: 'count' },
    );
  }

  const modes = numbers.map((term) => zernikeMode(ordering, term));
  const { peaks, residual, noiseGains } = fitModes(grid, dia / 2, modes);
  const terms = Object.fromEntries(
    numbers.map((term, j) => [term, peaks[j] / (normalized ? unitRmsFactor(modes[j]) : 1)]),
  );
  return {
    zernikes: { ordering, unit, normalized, terms, ...(maxOrder > MAX_RADIAL_ORDER && { maxOrder }) },
    dia,
    residual: { kind: 'wavefront', unit, data: residual, x: grid.x, y: grid.y },
    residualRms: Math.sqrt(residual.reduce((sum, value) => sum + (value * value || 0), 0) / samples),
    warnings: mergeWarnings(warnings, centringWarnings(grid, dia), conditionWarnings(numbers, noiseGains)),
  };
}
