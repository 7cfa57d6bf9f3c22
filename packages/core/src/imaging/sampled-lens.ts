import { once } from '../model/lazy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import type { Precision } from '../fourier/contract/backend.js';
import type { WeightedField } from '../fourier/contract/field.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { stretchLattice } from '../pupil/model/lattice.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { sampleField } from '../pupil/model/sample-field.js';
import { samplingWarnings } from './warnings/pupil-sampling.js';
import { samplingOf, type Sampling } from './warnings/sampling.js';
import { resolveFocus, type FocusOptions } from '../pupil/focus.js';

/** A pupil and its focus options, ready to transform. */
export interface SampledLens {
  /** One for each spectral line, weighted so that the PSF would peak at 1 with no aberration. */
  readonly fields: readonly WeightedField[];
  /** The side of the padded grid. */
  readonly size: number;
  readonly precision: Precision;
  /** In cy/mm. */
  readonly frequencyStep: number;
  readonly cutoff: number;
  sampling(): Sampling;
  warnings(): readonly MtfWarning[];
}

/**
 * Samples a pupil for each spectral line. A line's points are spaced in proportion to its wavelength, so that all
 * lines transform onto the same physical axes and can be summed with no interpolation.
 */
export function sampleLens(pupil: Pupil, options: FocusOptions): SampledLens {
  const model = modelOf(pupil);
  const focus = resolveFocus(model, options);
  const { lattice } = model;
  const size = Math.ceil(focus.Q * lattice.samples);
  checkGridLimit(size, size, `samples ${lattice.samples} times Q ${focus.Q}`, options.maxGrid ?? model.maxGrid);

  const shortest = focus.lines[0].wavelength;
  const lines = focus.lines.map(({ wavelength }) =>
    sampleField(model, focus.terms, stretchLattice(lattice, wavelength / shortest), wavelength),
  );
  const perfectPeak = lines.reduce(
    (sum, { totalAmplitude, energy }, k) => sum + (focus.lines[k].weight * totalAmplitude ** 2) / energy,
    0,
  );

  return {
    fields: lines.map((line, k) => Object.assign(line, { weight: focus.lines[k].weight / line.energy / perfectPeak })),
    size,
    precision: focus.precision,
    frequencyStep: (lattice.step / (shortest * focus.efl)) * 1000,
    cutoff: focus.cutoff,
    sampling: once(() => samplingOf(model, focus, lines)),
    warnings: once(() => mergeWarnings(pupil.warnings, focus.warnings, samplingWarnings(model, focus, lines))),
  };
}
