import type { GridInput } from '../model/grid.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { checkOptions, checkPositive } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import { checkGridValues, readGrid } from '../model/read-grid.js';
import { readWarnings } from '../model/read-warnings.js';
import { givenPsfWarnings } from './warnings/given-psf.js';
import { surveyOf } from './warnings/psf-survey.js';
import type { Parts } from './computed.js';
import { readSampling, type Sampling } from './warnings/sampling.js';

/** Intensities on any scale, over axes in µm. They may be off centre, and slightly negative. */
export interface PsfOptions extends GridInput {
  /** The lens's cutoff in cy/mm, if known. */
  cutoff?: number;
  /** Warnings that the PSF and everything made from it should carry. */
  warnings?: readonly MtfWarning[];
  /** Set by `toData` on a PSF that came from a pupil; there is no need to write it yourself. */
  sampling?: Sampling;
}

export function givenPsf(options: PsfOptions): Parts {
  checkOptions('Psf options', options, ['data', 'x', 'y', 'cutoff', 'warnings', 'sampling', 'kind']);
  const grid = readGrid(options);
  const { total } = surveyOf(grid);
  if (!Number.isFinite(total)) checkGridValues('data', grid, 'a finite number', Number.isFinite);
  if (!(total > 1e-300 && total < 1e300)) {
    const found = grid.data.every((value) => value === 0) ? 'is all zero' : `sums to ${total}`;
    throw new MtfError('empty-psf', `The PSF's data ${found}. A PSF needs intensities with a positive, finite sum.`);
  }
  const warnings = readWarnings(options.warnings);
  const sampling = options.sampling === undefined ? undefined : readSampling(options.sampling);
  return {
    x: grid.x,
    y: grid.y,
    cutoff: options.cutoff === undefined ? undefined : checkPositive('cutoff', options.cutoff),
    data: () => grid.data,
    warnings: () => (sampling ? warnings : mergeWarnings(warnings, givenPsfWarnings(grid))),
    sampling: sampling && (() => sampling),
  };
}
