import { once } from '../model/lazy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import type { Precision } from '../fourier/contract/backend.js';
import type { WeightedField } from '../fourier/contract/field.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { stretchLattice } from '../pupil/model/lattice.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { sampleField } from '../pupil/model/sample-field.js';
import { latticeWarnings, wavefrontWarnings } from './warnings/pupil-sampling.js';
import { samplingOf, samplingOfTerms, type Sampling } from './warnings/sampling.js';
import { backend } from '../fourier/choose-backend.js';
import { centredAxis } from '../model/axis.js';
import { rowSeries } from '../pupil/model/row-series.js';
import type { ZernikeTerm } from '../pupil/zernike/terms.js';
import { axesOf, type Axes } from './slices/axis-slice.js';
import { defocusTerms, resolveFocus, type Focus, type FocusOptions } from '../pupil/focus.js';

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

export interface DesignLens extends SampledLens {
  /** The same lens with more Zernike terms, and `defocus` µm further from focus. It shares the aperture and maps. */
  withErrors(terms: readonly ZernikeTerm[], defocus: number): SampledLens;
}

/**
 * Samples a pupil for each spectral line. A line's points are spaced in proportion to its wavelength, so that all
 * lines transform onto the same physical axes and can be summed with no interpolation.
 */
export function sampleLens(pupil: Pupil, options: FocusOptions): DesignLens {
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

  const fields = lines.map((line, k) =>
    Object.assign(line, { weight: focus.lines[k].weight / line.energy / perfectPeak }),
  );
  const lens = {
    size,
    precision: focus.precision,
    frequencyStep: (lattice.step / (shortest * focus.efl)) * 1000,
    cutoff: focus.cutoff,
  };
  const sampling = once(() => samplingOf(model, focus, fields));
  const fixedWarnings = once(() =>
    mergeWarnings(pupil.warnings, focus.warnings, latticeWarnings(model, focus, fields)),
  );
  const warningsOf = (own: Focus, ownFields: readonly WeightedField[]): readonly MtfWarning[] =>
    mergeWarnings(fixedWarnings(), wavefrontWarnings(model, own, ownFields));

  const withErrors: DesignLens['withErrors'] = (errors, defocus) => {
    const varied = { ...focus, terms: [...focus.terms, ...errors, ...defocusTerms(defocus, focus.fNumber)] };
    const variedFields = fields.map((field, k) => ({
      ...field,
      ...rowSeries(varied.terms, model.dia / 2, focus.lines[k].wavelength, field.lattice, field.runs),
    }));
    return {
      ...lens,
      fields: variedFields,
      sampling: () => ({ ...sampling(), ...samplingOfTerms(model, varied) }),
      warnings: () => warningsOf(varied, variedFields),
    };
  };
  return { ...lens, fields, sampling, warnings: once(() => warningsOf(focus, fields)), withErrors };
}

/** A lens's whole MTF, centred. */
export function lensGrid({ fields, size, precision, cutoff, frequencyStep }: SampledLens): Float64Array {
  return backend(precision).autocorrelation(fields, size, cutoff / frequencyStep);
}

/** A lens's MTF along its axes. Where `shifts` lists the samples that are wanted, the others may be left at 0. */
export function lensAxes(lens: SampledLens, shifts?: readonly number[]): Axes {
  const quick = backend(lens.precision).axisAutocorrelation?.(lens.fields, lens.size, shifts);
  if (quick) return quick;
  const axis = centredAxis(lens.size, lens.frequencyStep);
  return axesOf({ data: lensGrid(lens), x: axis, y: axis });
}
