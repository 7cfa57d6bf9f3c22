import {
  checkChoice,
  checkInteger,
  checkOptions,
  checkRange,
  invalidOption,
  MtfError,
  Pupil,
  type Lens,
  type ZernikeOptions,
} from '@mtf-kit/core';
import { createHash } from 'node:crypto';
import { zernikeTerms, type ZernikeTerm } from '../pupil/zernike/terms.js';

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

/**
 * A deviate of unit size that depends on its key alone. So a trial keeps its errors when trials or other tolerances are
 * added, and two studies with one seed differ only by what was changed.
 */
function deviate(key: string, distribution: 'normal' | 'uniform'): number {
  const hash = createHash('sha256').update(key).digest();
  const [first, second] = [0, 6].map((offset) => (hash.readUIntBE(offset, 6) + 0.5) / 2 ** 48);
  if (distribution === 'uniform') return 2 * first - 1;
  return Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second);
}

const ansiNumber = ({ n, m }: ZernikeTerm): number => (n * (n + 2) + m) / 2;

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

/** Gives the function that builds each trial from a sound lens, whose pupil has this wavelength in µm. */
export function perturber(
  { pupil, focus }: Lens,
  wavelength: number,
  options: PerturbationOptions,
): (trial: number) => Lens {
  const { tolerances } = options;
  checkOptions('tolerances', tolerances, ['zernikes', 'defocus']);
  if (tolerances.zernikes === undefined && tolerances.defocus === undefined) {
    throw invalidOption('tolerances', tolerances, 'an object with zernikes, defocus or both');
  }
  const distribution = checkChoice('distribution', options.distribution ?? 'normal', ['normal', 'uniform']);
  const seed = checkInteger('seed', options.seed ?? 1, 0);
  const defocus = checkRange('tolerances.defocus', tolerances.defocus ?? 0, 0);
  const errors =
    tolerances.zernikes === undefined ? [] : toleranceTerms(tolerances.zernikes, pupil.zernikes, wavelength);
  const nominal = pupil.zernikes ? zernikeTerms(pupil.zernikes, wavelength) : [];
  const maxOrder = Math.max(0, ...[...nominal, ...errors].map(({ n }) => n));

  // ANSI numbers every mode, so the lens and its tolerances may each have their own convention.
  return (trial) => {
    const draw = (name: string | number): number => deviate(`${seed}/${trial}/${name}`, distribution);
    const terms: Record<number, number> = Object.fromEntries(nominal.map((term) => [ansiNumber(term), term.peak]));
    for (const error of errors) {
      const number = ansiNumber(error);
      terms[number] = (terms[number] ?? 0) + error.peak * draw(number);
    }
    return {
      pupil: { ...pupil, zernikes: { ordering: 'ansi', unit: 'um', normalized: false, maxOrder, terms } },
      focus: { ...focus, defocus: (focus.defocus ?? 0) + defocus * draw('defocus') },
    };
  };
}
