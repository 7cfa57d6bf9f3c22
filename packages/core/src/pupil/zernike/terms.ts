import { checkBoolean, checkChoice, checkInteger, checkOptions, checkRange, invalidOption } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { unitRmsFactor, ZERNIKE_ORDERINGS, zernikeMode, type ZernikeMode, type ZernikeOrdering } from './ordering.js';
import { LONGEST_PATH, micronsPer, type PathUnit } from './path-unit.js';

export const MAX_RADIAL_ORDER = 60;

/** A wavefront as Zernike terms, over the circle of diameter `dia`. */
export interface ZernikeOptions {
  /** How terms are numbered: 'noll' (the default) and 'fringe' from 1, 'ansi' from 0. */
  ordering?: ZernikeOrdering;
  /** Of the coefficients. Default 'waves', at the pupil's wavelength. */
  unit?: PathUnit;
  /** Coefficients by term number, such as `{ 4: 0.1, 7: 0.05 }`. */
  terms: Readonly<Record<number, number>>;
  /** Whether terms have unit RMS rather than unit peak. Default true, but false for Fringe. */
  normalized?: boolean;
  /** The highest radial order allowed. Default 60. */
  maxOrder?: number;
}

/** One mode and its peak, in µm, whatever convention it was given in. */
export interface ZernikeTerm extends ZernikeMode {
  readonly peak: number;
}

/** Checks Zernike options and gives their non-zero terms. `wavelength` is in µm. */
export function zernikeTerms(options: ZernikeOptions, wavelength: number): ZernikeTerm[] {
  checkOptions('zernikes', options, ['ordering', 'unit', 'terms', 'normalized', 'maxOrder']);
  const { ordering = 'noll', unit = 'waves', terms, normalized = ordering !== 'fringe' } = options;
  const { maxOrder = MAX_RADIAL_ORDER } = options;
  checkChoice('zernikes.ordering', ordering, ZERNIKE_ORDERINGS);
  checkBoolean('zernikes.normalized', normalized);
  checkInteger('zernikes.maxOrder', maxOrder, 0);
  const microns = micronsPer(unit, wavelength, 'zernikes.unit');
  // An array would leave it open which term comes first, and a Map would read as empty.
  if (typeof terms !== 'object' || terms === null || Symbol.iterator in terms) {
    throw invalidOption('zernikes.terms', terms, 'an object of coefficients by term number, such as { 4: 0.1 }');
  }

  const resolved: ZernikeTerm[] = [];
  for (const [key, coefficient] of Object.entries(terms)) {
    if (!/^-?\d+$/.test(key)) throw invalidOption('A key of zernikes.terms', key, 'a term number', 'zernikes.terms');
    const { n, m } = zernikeMode(ordering, Number(key));
    if (n > maxOrder) {
      throw new MtfError(
        'limit-exceeded',
        `Term ${key} of zernikes.terms has radial order ${n}, past the limit of ${maxOrder}. Raise zernikes.maxOrder to allow it.`,
        { option: 'zernikes.maxOrder', suggested: n },
      );
    }
    const peak =
      checkRange(`zernikes.terms[${key}]`, coefficient, -LONGEST_PATH, LONGEST_PATH) *
      microns *
      (normalized ? unitRmsFactor({ n, m }) : 1);
    if (peak !== 0) resolved.push({ n, m, peak });
  }
  return resolved;
}

/** The highest radial order among terms: the degree of their sum as a polynomial in x and y. */
export function radialOrder(terms: readonly ZernikeMode[]): number {
  return terms.reduce((order, { n }) => Math.max(order, n), 0);
}
