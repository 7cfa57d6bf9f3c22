import { backend } from '../../fourier/choose-backend.js';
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
const AXIS_POINTS = 4;
/** Covers a kink between the points that are checked, and the error of reading an azimuthal average between its rings. */
const MARGIN = 1.25;
/** Where the OTF passes through 0, a kink a quarter of the way along a step is off by 1.5 times what its middle shows. */
const KINK_MARGIN = 1.6;
/** The largest MTF, in samples, that is checked against one of half its step. A larger one has only the estimate. */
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
 * are compared with finer transforms: along the axes always, and over the grid unless an estimate clears it.
 */
export function psfStepWarnings(psf: Grid, mtf: Grid, pad: number): MtfWarning[] {
  const survey = surveyOf(psf);
  const [x, y] = (['x', 'y'] as const).map((axis) => axisErrors(survey[axis], survey.total, mtf[axis].length));
  // All ripples start in phase at the origin, so the errors of the two axes add in the cells beside it.
  const onAxes = Math.max(MARGIN * x.worst, MARGIN * y.worst, x.first + y.first);
  // A ripple that the samples hide still shows on the axes, which bound it more closely where the PSF is noisy.
  const unseen = Math.min(unseenError(survey, mtf), x.worst + y.worst);
  const error = Math.max(onAxes, gridError(psf, survey.total, mtf, unseen));
  if (!(error > TOLERANCE)) return [];
  // The error of a bend falls as the square of the step, and that of a kink only as the step.
  const suggested = 2 ** Math.ceil(Math.log2(pad * Math.max(Math.sqrt((2 * error) / TOLERANCE), 1)));
  const step = +Math.max(meanStep(mtf.x), meanStep(mtf.y)).toPrecision(3);
  const message = `The MTF changes too fast for its step of ${step} cy/mm: between samples it may be off by about ${error.toPrecision(1)}. Set pad: ${suggested} or more.`;
  return [{ code: 'coarse-frequency-step', message, option: 'pad', suggested }];
}

function gridError(psf: Grid, total: number, mtf: Grid, unseen: number): number {
  const isLarge = mtf.data.length > LARGEST_CHECKED;
  const room = TOLERANCE - unseen;
  if (room > 0 || isLarge) {
    const seen = interpolationError(mtf, false, 0, Math.max(room, 0));
    if (seen <= room) return 0;
    if (isLarge) return seen + unseen;
  }
  return halfStepError(psf, total, mtf);
}

/**
 * The most that the MTF may be off between its samples in ways that their bends do not show. Light whose ripple turns by
 * θ a step leaves its chord by 1 − cos(θ/2), of which a cubic through the samples sees (1 − cos θ) cos(θ/2) / 4.
 */
function unseenError({ x, y, total, negative }: PsfSurvey, mtf: Grid): number {
  // A negative sample ripples as a positive one does, by up to 2 along each axis, and the sums took that off.
  return (unseenAlong(x, total, mtf.x.length) + unseenAlong(y, total, mtf.y.length) - 8 * negative) / total;
}

function unseenAlong(spread: Float64Array, total: number, size: number): number {
  let centre = 0;
  for (let k = 0; k < spread.length; k++) centre += (k * spread[k]) / total;
  let sum = 0;
  for (let k = 0; k < spread.length; k++) {
    const cos = Math.cos((Math.PI * (k - centre)) / size);
    sum += spread[k] * (1 - cos - ((1 - cos * cos) * cos) / 2);
  }
  return sum;
}

/**
 * How far the MTF along an axis leaves its chords: in the first step, and at worst. It is the transform of the PSF's
 * projection on that axis, and it is even, so half of it will do.
 */
function axisErrors(spread: Float64Array, total: number, size: number): { first: number; worst: number } {
  const exact = new Float64Array(AXIS_POINTS * (size >> 1) + 1);
  const row = { data: new Float64Array(spread.length), width: spread.length, height: 1 };
  for (let k = 0; k < spread.length; k++) row.data[k] = spread[k] / total;
  backend().rowModuli(row, AXIS_POINTS * size, { data: exact, width: exact.length, height: 1 });
  let first = 0;
  let worst = 0;
  for (let k = 0; k + AXIS_POINTS < exact.length; k += AXIS_POINTS) {
    for (let i = 1; i < AXIS_POINTS; i++) {
      const chord = exact[k] + ((exact[k + AXIS_POINTS] - exact[k]) * i) / AXIS_POINTS;
      worst = Math.max(worst, Math.abs(chord - exact[k + i]));
    }
    if (k === 0) first = worst;
  }
  return { first, worst };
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
