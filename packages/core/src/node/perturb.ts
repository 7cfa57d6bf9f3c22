import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkRange,
  invalidOption,
  MtfError,
  Pupil,
  type PupilOptions,
  type ZernikeOptions,
} from '@mtf-kit/core';
import { LONGEST_PATH } from '../pupil/zernike/path-unit.js';
import { zernikeTerms, type ZernikeTerm } from '../pupil/zernike/terms.js';
import type { Scatter } from './trial-errors.js';

/** How far a built lens may stray: standard deviations, or ± limits when the distribution is uniform. */
export interface Tolerances {
  /** One for each term. `ordering`, `unit` and `normalized` default to those of the lens's own terms. */
  zernikes?: ZernikeOptions;
  /** In µm. */
  defocus?: number;
}

export interface PerturbationOptions {
  tolerances: Tolerances;
  /** Default 'normal'. */
  distribution?: 'normal' | 'uniform';
  /** A whole number. The same seed gives the same lenses. Default 1. */
  seed?: number;
}

function toleranceTerms(given: ZernikeOptions, own: ZernikeOptions | undefined, wavelength: number): ZernikeTerm[] {
  checkOptions('tolerances.zernikes', given, ['ordering', 'unit', 'terms', 'normalized', 'maxOrder']);
  const { ordering = own?.ordering, unit = own?.unit, maxOrder = own?.maxOrder } = given;
  const isOwnOrdering = (ordering ?? 'noll') === (own?.ordering ?? 'noll');
  const normalized = given.normalized ?? (isOwnOrdering ? own?.normalized : undefined);
  const zernikes = { ordering, unit, normalized, maxOrder, terms: given.terms };
  try {
    // Pupil raises the MtfError class that the caller has, which this entry's own copy of the checks may not.
    new Pupil({ zernikes });
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
    const { code, message, option, suggested } = error;
    throw new MtfError(code, `In tolerances: ${message}`, { option: option && `tolerances.${option}`, suggested });
  }
  for (const [term, size] of Object.entries(given.terms)) checkRange(`tolerances.zernikes.terms[${term}]`, size, 0);
  return zernikeTerms(zernikes, wavelength);
}

/** Checks the tolerances of a sound pupil, which has this wavelength in µm. */
export function scatterOf(pupil: PupilOptions, wavelength: number, options: PerturbationOptions): Scatter {
  const { tolerances } = options;
  checkOptions('tolerances', tolerances, ['zernikes', 'defocus']);
  if (tolerances.zernikes === undefined && tolerances.defocus === undefined) {
    throw invalidOption('tolerances', tolerances, 'an object with zernikes, defocus or both');
  }
  const distribution = checkChoice('distribution', options.distribution ?? 'normal', ['normal', 'uniform']);
  const seed = checkInteger('seed', options.seed ?? 1, 0);
  const defocus = checkRange('tolerances.defocus', tolerances.defocus ?? 0, 0, LONGEST_PATH);
  const terms =
    tolerances.zernikes === undefined ? [] : toleranceTerms(tolerances.zernikes, pupil.zernikes, wavelength);
  return { terms, defocus, distribution, seed };
}
