import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import type { Sampling } from '../sampled-lens.js';
import { interpolationError } from './interpolation-error.js';
import { moreSamples } from '../../pupil/warnings/more-samples.js';

/** An MTF from a pupil is within 0.005 of the truth or says so. */
const PUPIL_TOLERANCE = 0.005;
/** The probes may miss the aperture's worst shift, and aberration moves it. */
const APERTURE_MARGIN = 1.3;

/** Warns where an MTF computed from a pupil may be off by 0.005, on its samples or between them. */
export function pupilStepWarnings(
  mtf: Grid,
  { samples, apertureError, straightEdges, gentle }: Sampling,
): MtfWarning[] {
  if (gentle) return [];
  const slack = APERTURE_MARGIN * apertureError;
  const error = Math.max(slack, interpolationError(mtf, straightEdges, slack, PUPIL_TOLERANCE));
  if (error <= PUPIL_TOLERANCE) return [];
  const cure = moreSamples((1.4 * samples * error) / PUPIL_TOLERANCE);
  if (slack < error / 2) return [tooFast(mtf, error, cure)];
  const message = `${samples} samples draw this aperture too coarsely: the MTF may be off by about ${error.toPrecision(1)}. ${cure}`;
  return [{ code: 'coarse-aperture', message }];
}

function tooFast({ x, y }: Grid, error: number, cure: string): MtfWarning {
  const step = +Math.max(meanStep(x), meanStep(y)).toPrecision(3);
  return {
    code: 'coarse-frequency-step',
    message: `The MTF changes too fast for its step of ${step} cy/mm: between samples it may be off by about ${error.toPrecision(1)}. ${cure}`,
  };
}
