import { backend, complexBackend } from '../fourier/choose-backend.js';
import type { Field } from '../fourier/contract/field.js';
import { centredAxis } from '../model/axis.js';
import { checkInteger, checkOptions, checkPositive, invalidOption } from '../model/check.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { MtfError } from '../model/mtf-error.js';
import { readWarnings } from '../model/read-warnings.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { circleError } from '../pupil/warnings/aperture-error.js';
import { Computed, type Parts } from './computed.js';
import { Psf } from './psf.js';
import { steepnessWarnings } from './warnings/pupil-sampling.js';

/** The wavefront of one spectral line. */
export interface LineWavefront {
  /** `samples` rows of `samples` paths, in waves of this line, and NaN where no light passes. */
  waves: Float64Array;
  /** The field's modulus at the same samples, on any scale. Default: even. */
  amplitude?: Float64Array;
  /** The line's energy, on any scale. Default 1. */
  weight?: number | undefined;
}

/** A pupil that a ray tracer has sampled, with a wavefront for each spectral line and a scale for each axis. */
export interface SampledWavefronts {
  /** Each is sampled at its own spacing in the pupil, such that all have the same `frequencyStep`. */
  lines: readonly LineWavefront[];
  samples: number;
  /** The frequency, in cy/mm, that shears the pupil by one sample along each axis. */
  frequencyStep: { x: number; y: number };
  /** The frequency in cy/mm past which the MTF is 0, if known. */
  cutoff?: number | undefined;
  /** Warnings that the PSF and everything made from it should carry. */
  warnings?: readonly MtfWarning[] | undefined;
  /** The side of the largest padded grid that may be allocated. Default 8192. */
  maxGrid?: number | undefined;
}

/** The PSF of sampled wavefronts, scaled as that of a Pupil is. `Mtf.fromPsf` and `Otf.fromPsf` go on from it. */
export function psfFromWavefronts(options: SampledWavefronts): Psf {
  checkOptions('wavefronts', options, ['lines', 'samples', 'frequencyStep', 'cutoff', 'warnings', 'maxGrid']);
  const { lines, frequencyStep, cutoff, maxGrid } = options;
  const samples = checkInteger('samples', options.samples, 2);
  const size = 2 * samples;
  checkGridLimit(size, size, `twice samples ${samples}`, maxGrid);
  if (!Array.isArray(lines) || lines.length === 0) throw invalidOption('lines', lines, 'a list of { waves, weight }');
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    centredAxis(size, 1000 / (size * checkPositive(`frequencyStep.${axis}`, frequencyStep?.[axis]))),
  );

  const lit = lines.map(({ waves, amplitude, weight = 1 }: LineWavefront, k) => {
    const field = fieldOf(`lines[${k}].waves`, waves, samples, amplitude);
    if (field.runs.length !== samples)
      throw invalidOption(`lines[${k}].waves`, waves, `${samples} × ${samples} values`);
    const area = field.runs.flat().reduce((sum, column, i) => sum + (i % 2 ? column : -column), 0);
    if (area === 0) throw new MtfError('empty-pupil', `lines[${k}].waves is NaN everywhere. Some must be numbers.`);
    let [sum, energy] = [0, 0];
    waves.forEach((path, i) => {
      const modulus = Number.isFinite(path) ? (amplitude?.[i] ?? 1) : 0;
      sum += modulus;
      energy += modulus * modulus;
    });
    checkPositive(`The energy of lines[${k}].amplitude`, energy);
    return { field, area, energy, peak: (sum * sum) / energy, weight: checkPositive(`lines[${k}].weight`, weight) };
  });
  const perfectPeak = lit.reduce((sum, { peak, weight }) => sum + weight * peak, 0);
  const fields = lit.map(({ field, energy, weight }) => ({ ...field, energy, weight: weight / energy / perfectPeak }));
  const warnings = mergeWarnings(readWarnings(options.warnings), steepnessWarnings(fields, samples));

  // As with a measured map, the rim is taken to be as well drawn as that of a circle of the same area.
  const across = Math.sqrt((4 / Math.PI) * Math.min(...lit.map(({ area }) => area)));
  const sampling = { samples, apertureError: circleError(across), straightEdges: false, gentle: false };
  const parts: Parts = {
    x,
    y,
    cutoff: cutoff === undefined ? undefined : checkPositive('cutoff', cutoff),
    data: () => backend().intensity(fields, size),
    sampling: () => sampling,
    warnings: () => warnings,
  };
  return new Psf(new Computed(parts));
}

/**
 * The autocorrelation along rows of `samples` paths each, in waves and NaN where no light passes, summed over the rows:
 * Σ P(x) P*(x + k) for each shift k from 0. Over its value at 0, the rows' energy, it is the OTF along the rows
 * (Goodman, Introduction to Fourier Optics, section 6.3). Rows do not interfere, so they may lie far apart. `amplitude` is
 * the modulus of P, which is otherwise 1.
 */
export function autocorrelateRows(
  waves: Float64Array,
  samples: number,
  amplitude?: Float64Array,
): { real: Float64Array; imag: Float64Array } {
  return complexBackend().rowAutocorrelation(fieldOf('waves', waves, checkInteger('samples', samples, 2), amplitude));
}

function fieldOf(name: string, phase: Float64Array, samples: number, amplitude: Float64Array | undefined): Field {
  if (!(phase instanceof Float64Array) || phase.length % samples !== 0) {
    throw invalidOption(name, phase, `a Float64Array with rows of ${samples} values`);
  }
  if (amplitude !== undefined && !(amplitude instanceof Float64Array && amplitude.length === phase.length)) {
    throw invalidOption('amplitude', amplitude, `a Float64Array as long as ${name}`);
  }
  const runs: number[][] = [];
  for (let start = 0; start < phase.length; start += samples) {
    const ends: number[] = [];
    let isOpen = false;
    for (let column = 0; column < samples; column++) {
      if (Number.isFinite(phase[start + column]) === isOpen) continue;
      isOpen = !isOpen;
      ends.push(column);
    }
    if (isOpen) ends.push(samples);
    runs.push(ends);
  }
  return { samples, runs, series: new Float64Array(runs.length), degree: 0, phase, amplitude };
}
