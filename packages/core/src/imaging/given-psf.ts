import type { GridInput } from '../model/grid.js';
import { sum } from '../model/sum.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { checkOptions, checkPositive } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import { checkGridValues, readGrid } from '../model/read-grid.js';
import { readWarnings } from '../model/read-warnings.js';
import { givenPsfWarnings } from './warnings/given-psf.js';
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

const knownTotals = /* @__PURE__ */ new WeakMap<Float64Array, number>();

/** The sum of a PSF's samples. That of a given one is known from checking it. */
export function totalOf(data: Float64Array): number {
  return knownTotals.get(data) ?? sum(data);
}

export function givenPsf(options: PsfOptions): Parts {
  checkOptions('Psf options', options, ['data', 'x', 'y', 'cutoff', 'warnings', 'sampling', 'kind']);
  const grid = readGrid(options);
  // The caller's array has just been read, so it is in the cache, and the copy may not be.
  const total = sum(options.data instanceof Float64Array ? options.data : grid.data);
  if (!Number.isFinite(total)) checkGridValues('data', grid, 'a finite number', Number.isFinite);
  if (!(total > 1e-300 && total < 1e300)) {
    const found = grid.data.every((value) => value === 0) ? 'is all zero' : `sums to ${total}`;
    throw new MtfError('empty-psf', `The PSF's data ${found}. A PSF needs intensities with a positive, finite sum.`);
  }
  knownTotals.set(grid.data, total);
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
