import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { PRECISIONS, type Precision } from '../fourier/contract/backend.js';
import { checkChoice, checkOptions, checkPositive, checkRange, invalidOption } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import type { PupilModel, PupilOptions } from './model/pupil-model.js';
import { wavelengthWarnings } from './warnings/wavelength.js';
import { LONGEST_PATH } from './zernike/path-unit.js';
import type { ZernikeTerm } from './zernike/terms.js';

export interface SpectralLine {
  /** In µm. */
  wavelength: number;
  /** The line's energy, on any scale. Default 1. */
  weight?: number;
}

/** How a pupil's light is brought to an image. */
export interface FocusOptions {
  /** The focal length, in mm. */
  efl: number;
  /** Samples of the PSF per λN, and so how far the pupil is padded. Below 2 the MTF aliases. Default 2. */
  Q?: number;
  /** How far the image plane is from focus, in µm, positive away from the lens. Default 0. */
  defocus?: number;
  /** Default: one line, at the pupil's wavelength. */
  spectrum?: readonly SpectralLine[];
  /** 'single' transforms in 32 bits, which is quicker, and within 1e-5 of the default, 'double'. */
  precision?: Precision;
  /** The side of the largest padded grid that may be allocated. Default 8192. */
  maxGrid?: number;
}

/** A lens as plain data, which can cross to a worker or sit in a file. */
export interface Lens {
  pupil: PupilOptions;
  focus: FocusOptions;
}

export const FOCUS_OPTIONS = ['efl', 'Q', 'defocus', 'spectrum', 'precision', 'maxGrid'] as const;

/** Checked focus options, and what follows from them for one pupil. */
export interface Focus {
  readonly efl: number;
  readonly Q: number;
  readonly precision: Precision;
  /** efl / dia. */
  readonly fNumber: number;
  /** Shortest first, with weights above 0 that sum to 1. */
  readonly lines: readonly Required<SpectralLine>[];
  /** The pupil's Zernike terms with those of the defocus. */
  readonly terms: readonly ZernikeTerm[];
  /** In cy/mm. */
  readonly cutoff: number;
  /** Of these options alone, not of the pupil or of sampling. */
  readonly warnings: readonly MtfWarning[];
}

/** No lens in air that obeys the sine condition is faster. */
const FASTEST_LENS = 0.5;

export function resolveFocus(model: PupilModel, options: FocusOptions): Focus {
  checkOptions('focus options', options, FOCUS_OPTIONS);
  const { efl, Q = 2, defocus = 0, spectrum, precision = 'double' } = options;
  checkPositive('efl', efl);
  checkRange('Q', Q, 1);
  checkChoice('precision', precision, PRECISIONS);
  checkRange('defocus', defocus, -LONGEST_PATH, LONGEST_PATH);
  const lines = spectrum === undefined ? [{ wavelength: model.wavelength, weight: 1 }] : resolveSpectrum(spectrum);
  const fNumber = efl / model.dia;
  const cutoff = (model.longestChord / (lines[0].wavelength * efl)) * 1000;
  if (!(cutoff > 0 && cutoff < Infinity))
    throw invalidOption('The cutoff, dia / (wavelength · efl),', cutoff, 'a positive number');

  const warnings =
    spectrum?.flatMap(({ wavelength }, k) => wavelengthWarnings(wavelength, `spectrum[${k}].wavelength`)) ?? [];
  if (fNumber < FASTEST_LENS) {
    warnings.push({
      code: 'f-number',
      option: 'efl',
      message: `efl ${efl} over dia ${model.dia} is f/${+fNumber.toPrecision(3)}, faster than any lens in air. Give both in mm, with efl at least ${model.dia * FASTEST_LENS}.`,
    });
  }
  const terms = [...model.terms, ...defocusTerms(defocus, fNumber)];
  return { efl, Q, precision, fNumber, lines, terms, cutoff, warnings: mergeWarnings(warnings) };
}

/** The path −δ ρ² / (8 N²) of a defocus of δ µm, less its piston. */
export function defocusTerms(defocus: number, fNumber: number): ZernikeTerm[] {
  return defocus === 0 ? [] : [{ n: 2, m: 0, peak: -defocus / (16 * fNumber ** 2) }];
}

function resolveSpectrum(spectrum: readonly SpectralLine[]): Required<SpectralLine>[] {
  if (!Array.isArray(spectrum) || spectrum.length === 0) {
    throw invalidOption('spectrum', spectrum, 'an array of at least one { wavelength, weight }');
  }
  const lines = Array.from(spectrum, (line: SpectralLine, k) => {
    checkOptions(`spectrum[${k}]`, line, ['wavelength', 'weight']);
    const { wavelength, weight = 1 } = line;
    return {
      wavelength: checkPositive(`spectrum[${k}].wavelength`, wavelength),
      weight: checkRange(`spectrum[${k}].weight`, weight, 0),
    };
  }).filter(({ weight }) => weight > 0);
  if (lines.length === 0)
    throw new MtfError('invalid-option', 'spectrum has weight 0 everywhere. Some values must be above 0.');
  const total = lines.reduce((sum, { weight }) => sum + weight, 0);
  return lines
    .map(({ wavelength, weight }) => ({ wavelength, weight: weight / total }))
    .sort((a, b) => a.wavelength - b.wavelength);
}
