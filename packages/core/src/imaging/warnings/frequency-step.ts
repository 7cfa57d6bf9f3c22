import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { moreSamples } from '../../pupil/warnings/more-samples.js';
import { axesOf, type Axes } from '../slices/axis-slice.js';
import { axisError, ridgeError } from './chord-error.js';
import { interpolationError } from './interpolation-error.js';
import type { Sampling } from './sampling.js';

/** An MTF from a pupil is within 0.005 of the truth or says so. */
const PUPIL_TOLERANCE = 0.005;
/** The probes may miss the aperture's worst shift, and aberration moves it. */
const APERTURE_MARGIN = 1.3;
/** The error falls at least as fast as the step, and this margin makes one change of `samples` enough. */
const CURE_MARGIN = 1.4;

type Frequencies = Pick<Grid, 'x' | 'y'>;

/** Warns where the x or y slice of an MTF from a pupil may be off by 0.005, on its samples or between them; or only in `steps`. */
export function axisStepWarnings(
  axes: Axes,
  frequencies: Frequencies,
  sampling: Sampling,
  steps?: readonly number[],
): MtfWarning[] {
  return stepWarnings(axesError(axes, sampling, steps), frequencies, sampling);
}

/** The same for the whole grid, its axes included. */
export function pupilStepWarnings(mtf: Grid, sampling: Sampling): MtfWarning[] {
  if (sampling.gentle) return [];
  const slack = slackOf(sampling);
  const floor = PUPIL_TOLERANCE - wavefrontError(sampling);
  const inCells = interpolationError(mtf, sampling.straightEdges, slack, floor);
  const error = Math.max(inCells > floor ? inCells : 0, ridgeError(mtf, slack), axesError(axesOf(mtf), sampling));
  return stepWarnings(error, mtf, sampling);
}

function slackOf({ apertureError }: Sampling): number {
  return APERTURE_MARGIN * apertureError;
}

function axesError({ x, y }: Axes, sampling: Sampling, steps?: readonly number[]): number {
  const slack = slackOf(sampling);
  return Math.max(slack, axisError(x, slack, steps), axisError(y, slack, steps));
}

/** What the MTF's own samples cannot show, since the wavefront was already off when they were computed. */
function wavefrontError({ detailError = 0, mapError = 0, mapResampled }: Sampling): number {
  return detailError + (mapResampled ? mapError : 0);
}

function stepWarnings(stepError: number, { x, y }: Frequencies, sampling: Sampling): MtfWarning[] {
  const error = stepError + wavefrontError(sampling);
  if (error <= PUPIL_TOLERANCE) return [];
  const { samples, detailError = 0, mapError = 0, mapResampled } = sampling;
  const offBy = `may be off by about ${Math.min(error, 1).toPrecision(1)}`;
  const step = +Math.max(meanStep(x), meanStep(y)).toPrecision(3);
  const [code, fault] =
    mapResampled && mapError >= error / 2
      ? ['coarse-map', `opd has too few samples of its own: the MTF ${offBy}.`]
      : detailError >= error / 2
        ? ['fine-wavefront', `The Zernike terms have detail too fine for ${samples} samples: the MTF ${offBy}.`]
        : slackOf(sampling) >= error / 2
          ? ['coarse-aperture', `${samples} samples draw this aperture too coarsely: the MTF ${offBy}.`]
          : [
              'coarse-frequency-step',
              `The MTF changes too fast for its step of ${step} cy/mm: between samples it ${offBy}.`,
            ];

  // More samples shrink every error but the map's own, so they cure only if that leaves them room.
  const room = PUPIL_TOLERANCE - mapError;
  if (room < PUPIL_TOLERANCE / 4) {
    return [{ code, message: `${fault} More samples cannot cure it: export a finer map, or fit Zernike terms to it.` }];
  }
  return [moreSamples(code, fault, (CURE_MARGIN * samples * (stepError + detailError)) / room)];
}
