import { invalidOption } from '../../model/check.js';

export const ZERNIKE_ORDERINGS = ['noll', 'ansi', 'fringe'] as const;
export type ZernikeOrdering = (typeof ZERNIKE_ORDERINGS)[number];

/** Radial order n and azimuthal order m. The mode varies as cos mθ where m ≥ 0, and as sin |m|θ where m < 0. */
export interface ZernikeMode {
  readonly n: number;
  readonly m: number;
}

const LAST_FRINGE_TERM = 37;

/** The mode that a term's number stands for. Noll and Fringe count from 1, ANSI from 0. */
export function zernikeMode(ordering: ZernikeOrdering, term: number): ZernikeMode {
  const checked = (name: string, first: number, last = Infinity): number => {
    if (Number.isInteger(term) && term >= first && term <= last) return term;
    const range = last === Infinity ? `of at least ${first}` : `from ${first} to ${last}`;
    throw invalidOption(`${name} term in zernikes.terms`, term, `a whole number ${range}`, 'zernikes.terms');
  };
  if (ordering === 'ansi') return ansiMode(checked('An ANSI', 0));
  if (ordering === 'noll') return nollMode(checked('A Noll', 1));
  return fringeMode(checked('A Fringe', 1, LAST_FRINGE_TERM));
}

/** The factor that takes a mode from unit peak to unit RMS over the disc. */
export function unitRmsFactor({ n, m }: ZernikeMode): number {
  return Math.sqrt(m === 0 ? n + 1 : 2 * (n + 1));
}

function ansiMode(term: number): ZernikeMode {
  const n = Math.floor((Math.sqrt(8 * term + 1) - 1) / 2);
  return { n, m: 2 * term - n * (n + 2) };
}

function nollMode(term: number): ZernikeMode {
  const { n } = ansiMode(term - 1);
  const place = term - (n * (n + 1)) / 2;
  const m = place - ((place + n) % 2);
  return { n, m: m > 0 && term % 2 === 1 ? -m : m };
}

function fringeMode(term: number): ZernikeMode {
  if (term === LAST_FRINGE_TERM) return { n: 12, m: 0 };
  const group = Math.ceil(Math.sqrt(term)) - 1;
  const place = term - group * group - 1;
  const m = group - Math.floor(place / 2);
  return { n: 2 * group - m, m: place % 2 === 1 ? -m : m };
}
