import type { MtfWarning } from '../model/warning.js';
import { mergeWarnings } from '../model/warning.js';
import { centredAxis } from '../model/axis.js';
import { MtfError } from '../model/mtf-error.js';
import type { FocusOptions } from '../pupil/focus.js';
import type { Pupil } from '../pupil/pupil.js';
import type { ZernikeTerm } from '../pupil/zernike/terms.js';
import { lensAxes, sampleLens, type SampledLens } from './sampled-lens.js';
import { samplesAround } from './warnings/chord-error.js';
import { axisStepWarnings } from './warnings/frequency-step.js';

/** How a variant differs from its design. */
export interface WavefrontErrors {
  /** Modes to add, each with its peak in µm. */
  readonly terms: readonly ZernikeTerm[];
  /** In µm. */
  readonly defocus: number;
}

/** A variant's MTF along x and y at the frequencies that were asked for, and why it may be wrong there. */
export interface VariantMtf {
  x: Float64Array;
  y: Float64Array;
  warnings: readonly MtfWarning[];
}

/**
 * For a study of many lenses that differ only in their wavefront. Gives a function from a variant to what `exactX` and
 * `exactY` would give at `frequencies`, in cy/mm. The aperture and maps are sampled once, and where the frequencies are
 * few, only the samples round them are computed and judged.
 */
export function variantsOf(
  pupil: Pupil,
  focus: FocusOptions,
  frequencies: Float64Array,
): (errors: WavefrontErrors) => VariantMtf {
  const design = sampleLens(pupil, focus);
  const axis = centredAxis(design.size, design.frequencyStep);
  const last = design.size >> 1;
  const places = frequencies.map((frequency) => placeOf(design, frequency));
  const stepOf = (place: number): number => Math.min(Math.floor(place), last - 1);
  const steps = [...new Set(places.filter((place) => place < Infinity).map(stepOf))];
  const shifts = [...new Set(steps.flatMap(samplesAround))].filter((shift) => shift <= last);

  const read = (values: Float64Array): Float64Array => {
    const readings = new Float64Array(places.length);
    for (let i = 0; i < places.length; i++) {
      if (places[i] === Infinity) continue;
      const k = stepOf(places[i]);
      readings[i] = Math.max(values[k] + (values[k + 1] - values[k]) * (places[i] - k), 0);
    }
    return readings;
  };
  return ({ terms, defocus }) => {
    const lens = design.withErrors(terms, defocus);
    const axes = lensAxes(lens, shifts);
    const stepWarnings = axisStepWarnings(axes, { x: axis, y: axis }, lens.sampling(), steps);
    return { x: read(axes.x), y: read(axes.y), warnings: mergeWarnings(lens.warnings(), stepWarnings) };
  };
}

/** A frequency in steps from the origin, or Infinity where it is off the grid and the MTF is known to be 0. */
function placeOf({ size, frequencyStep, cutoff }: SampledLens, frequency: number): number {
  const place = Math.abs(frequency) / frequencyStep;
  if (place <= (size >> 1) * (1 + 1e-12)) return place;
  if (Math.abs(frequency) >= cutoff) return Infinity;
  throw new MtfError(
    'out-of-range',
    `The lens's MTF reaches ${(size >> 1) * frequencyStep} cy/mm, short of ${frequency}. Raise focus.Q to 2.`,
    { option: 'focus.Q', suggested: 2 },
  );
}
