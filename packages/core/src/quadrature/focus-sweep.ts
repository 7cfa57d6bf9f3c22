import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { resolveFocus, type FocusOptions } from '../pupil/focus.js';
import { Mtf } from '../imaging/mtf.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { autocorrelation, isIntegrable, type QuadratureLimit } from './autocorrelation.js';

/** What a sweep through focus holds constant. */
export interface SweepOptions extends Omit<FocusOptions, 'defocus'>, QuadratureLimit {
  /** In cy/mm. */
  frequency: number;
}

/** The MTF, averaged over some azimuths, at a defocus in µm. */
export type FocusSweep = (defocus: number) => { mtf: number; warnings: readonly MtfWarning[] };

const mean = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((sum, value) => sum + value) / values.length;

/** Sweeps over a range of defocus: by quadrature where the pupil allows it, and otherwise by a transform at each step. */
export function focusSweep(
  pupil: Pupil,
  { frequency, maxNodes, ...options }: SweepOptions,
  azimuths: readonly number[],
  range: readonly [number, number],
): FocusSweep {
  const model = modelOf(pupil);
  if (!isIntegrable(model)) {
    return (defocus) => {
      const mtf = Mtf.fromPupil(pupil, { ...options, defocus });
      return { mtf: mean(mtf.exactPolar(frequency, azimuths)), warnings: mtf.warnings };
    };
  }
  // About the middle of the range, where the wavefront is likely flattest, the fewest nodes are needed.
  const middle = (range[0] + range[1]) / 2;
  const focus = resolveFocus(model, { ...options, defocus: middle });
  const further = range.map((defocus) => defocus - middle);
  const responses = azimuths.map((azimuth) =>
    autocorrelation(model.aperture, focus, azimuth, maxNodes)(frequency, further),
  );
  const warnings = mergeWarnings(pupil.warnings, focus.warnings);
  return (defocus) => ({ mtf: mean(responses.map((response) => response(defocus - middle))), warnings });
}
