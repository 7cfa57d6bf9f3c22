import { once } from '../model/lazy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import type { WeightedField } from '../fourier/contract/field.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { stretchLattice } from '../pupil/model/lattice.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { sampleField, type SampledPupil } from '../pupil/model/sample-field.js';
import { apertureError } from '../pupil/warnings/aperture-error.js';
import { isGentle } from './warnings/gentle-lens.js';
import { samplingWarnings } from './warnings/pupil-sampling.js';
import { resolveFocus, type FocusOptions } from '../pupil/focus.js';

/** What a PSF or MTF remembers of the pupil that it came from, to judge its own accuracy. */
export interface Sampling {
  /** Points across the pupil. */
  readonly samples: number;
  /** About how far the MTF is moved by drawing the aperture on those points. */
  readonly apertureError: number;
  /** Whether the aperture has straight edges, which put creases in the MTF. */
  readonly straightEdges: boolean;
  /** Whether the lens is of a class known to be sampled well enough. */
  readonly gentle: boolean;
}

/** A pupil and its focus options, ready to transform. */
export interface SampledLens {
  /** One for each spectral line, weighted so that the PSF would peak at 1 with no aberration. */
  readonly fields: readonly WeightedField[];
  /** The side of the padded grid. */
  readonly size: number;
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
  const overLines = (valueOf: (line: SampledPupil) => number): number =>
    lines.reduce((sum, line, k) => sum + focus.lines[k].weight * valueOf(line), 0);
  const perfectPeak = overLines(({ totalAmplitude, energy }) => totalAmplitude ** 2 / energy);

  return {
    fields: lines.map((line, k) => Object.assign(line, { weight: focus.lines[k].weight / line.energy / perfectPeak })),
    size,
    frequencyStep: (lattice.step / (shortest * focus.efl)) * 1000,
    cutoff: focus.cutoff,
    sampling: once(() => ({
      samples: lattice.samples,
      apertureError: overLines((line) => apertureError(model, line.lattice)),
      straightEdges: model.aperture?.outline.kind === 'polygon' || Boolean(model.aperture?.vanes.length),
      gentle: isGentle(model, focus),
    })),
    warnings: once(() => mergeWarnings(pupil.warnings, focus.warnings, samplingWarnings(model, focus, lines))),
  };
}
