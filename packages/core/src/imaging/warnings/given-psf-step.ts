import { backend, complexBackend } from '../../fourier/choose-backend.js';
import type { Plane } from '../../fourier/contract/backend.js';
import { allocate } from '../../model/allocate.js';
import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { interpolationError } from './interpolation-error.js';
import { surveyOf, type PsfSurvey } from './psf-survey.js';

/** A given PSF's MTF is within this of its exact transform at any frequency, or says so. */
const TOLERANCE = 0.01;
/** The axes are checked at this many points a step. */
const AXIS_POINTS = 8;
/** Covers the error between the points that are checked, and that of reading an azimuthal average between its rings. */
const MARGIN = 1.2;
/** Where the OTF passes through 0, a kink a quarter of the way along a step is off by 1.5 times what its middle shows. */
const KINK_MARGIN = 1.6;
/** The largest MTF, in samples, that is checked against one of half its step. A larger one is judged by its bends. */
const LARGEST_CHECKED = 1024 ** 2;

/** A grid's samples, with zeros after its columns and rows. */
export function padded({ data, x, y }: Grid, width: number, height: number): Plane {
  const wider = allocate(width * height);
  y.forEach((_, row) => wider.set(data.subarray(row * x.length, (row + 1) * x.length), row * width));
  return { data: wider, width, height };
}

/**
 * Warns where the MTF of a given PSF, padded `pad` times, is not straight between its samples. Light at a distance d
 * from the rest, such as a ghost, ripples the MTF with a period of 1 / d, of which the samples may show nothing. So they
 * are compared with a finer transform, unless there is too little such light to matter.
 */
export function psfStepWarnings(psf: Grid, mtf: Grid, pad: number): MtfWarning[] {
  const survey = surveyOf(psf);
  const onAxes = (['x', 'y'] as const).map((axis) => axisError(survey[axis], survey.total, mtf[axis].length));
  const error = Math.max(gridError(psf, survey, mtf), ...onAxes);
  if (!(error > TOLERANCE)) return [];
  // The error of a bend falls as the square of the step, and that of a kink only as the step.
  const suggested = 2 ** Math.ceil(Math.log2(pad * Math.max(Math.sqrt((2 * error) / TOLERANCE), 1)));
  const step = +Math.max(meanStep(mtf.x), meanStep(mtf.y)).toPrecision(3);
  const message = `The MTF changes too fast for its step of ${step} cy/mm: between samples it may be off by about ${error.toPrecision(1)}. Set pad: ${suggested} or more.`;
  return [{ code: 'coarse-frequency-step', message, option: 'pad', suggested }];
}

function gridError(psf: Grid, survey: PsfSurvey, mtf: Grid): number {
  if (mtf.data.length > LARGEST_CHECKED) return interpolationError(mtf, false, 0, TOLERANCE);
  const room = TOLERANCE / KINK_MARGIN - unseenError(survey, mtf);
  return room > 0 && interpolationError(mtf, false, 0, room) <= room ? 0 : halfStepError(psf, survey.total, mtf);
}

/**
 * The most that the MTF may be off between its samples in ways that their bends do not show. Light whose ripple turns by
 * θ a step leaves its chord by 1 − cos(θ/2), of which a cubic through the samples sees (1 − cos θ) cos(θ/2) / 4.
 */
function unseenError({ x, y, total, negative }: PsfSurvey, mtf: Grid): number {
  const along = (spread: Float64Array, size: number): number => {
    const centre = spread.reduce((sum, value, k) => sum + value * k, 0) / total;
    return spread.reduce((sum, value, k) => {
      const cos = Math.cos((Math.PI * (k - centre)) / size);
      return sum + value * (1 - cos - ((1 - cos * cos) * cos) / 2);
    }, 0);
  };
  // A negative sample ripples as a positive one does, by up to 2 along each axis, and the sums took that off.
  return (along(x, mtf.x.length) + along(y, mtf.y.length) - 8 * negative) / total;
}

/** The MTF along an axis is the transform of the PSF's projection on it. It is even, so half of it will do. */
function axisError(spread: Float64Array, total: number, size: number): number {
  const exact = new Float64Array(AXIS_POINTS * (size >> 1) + 1);
  const row = { data: spread.map((value) => value / total), width: spread.length, height: 1 };
  complexBackend().rowModuli(row, AXIS_POINTS * size, { data: exact, width: exact.length, height: 1 });
  let worst = 0;
  for (let k = 0; k + AXIS_POINTS < exact.length; k += AXIS_POINTS) {
    for (let i = 1; i < AXIS_POINTS; i++) {
      const chord = exact[k] + ((exact[k + AXIS_POINTS] - exact[k]) * i) / AXIS_POINTS;
      worst = Math.max(worst, Math.abs(chord - exact[k + i]));
    }
  }
  return MARGIN * worst;
}

/** The error in the middle of each cell and of its sides. The MTF is even, so half of the cells will do. */
function halfStepError(psf: Grid, total: number, { x, y }: Grid): number {
  const [width, height] = [2 * x.length, 2 * y.length];
  // Single precision is a thousand times finer than the tolerance.
  const fine = backend('single').modulus({ ...padded(psf, width, height), scale: 1 / total }, Infinity);
  let worst = 0;
  for (let row = y.length % 2; row < y.length; row += 2) {
    for (let column = x.length % 2; column + 2 < width; column += 2) {
      const at = row * width + column;
      const a = fine[at];
      const b = fine[at + 2];
      const c = fine[at + 2 * width];
      const d = fine[at + 2 * width + 2];
      const error = Math.max(
        Math.abs((a + b) / 2 - fine[at + 1]),
        Math.abs((a + c) / 2 - fine[at + width]),
        Math.abs((a + b + c + d) / 4 - fine[at + width + 1]),
      );
      if (KINK_MARGIN * error <= worst) continue;
      const mayPassZero = 2 * Math.min(a, b, c, d, fine[at + width + 1]) < Math.max(a, b, c, d);
      worst = Math.max(worst, (mayPassZero ? KINK_MARGIN : MARGIN) * error);
    }
  }
  return worst;
}
