import { backend } from '../../fourier/choose-backend.js';
import type { Plane } from '../../fourier/contract/backend.js';
import { allocate } from '../../model/allocate.js';
import { meanStep } from '../../model/axis.js';
import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { projection } from '../merit/centroid.js';
import { interpolationError } from './interpolation-error.js';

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
 * are compared with a finer transform.
 */
export function psfStepWarnings(psf: Grid, mtf: Grid, pad: number): MtfWarning[] {
  const offAxes =
    mtf.data.length <= LARGEST_CHECKED ? halfStepError(psf, mtf) : interpolationError(mtf, false, 0, TOLERANCE);
  const error = Math.max(offAxes, axisError(psf, mtf, 'x'), axisError(psf, mtf, 'y'));
  if (!(error > TOLERANCE)) return [];
  // The error of a bend falls as the square of the step, and that of a kink only as the step.
  const suggested = 2 ** Math.ceil(Math.log2(pad * Math.max(Math.sqrt((2 * error) / TOLERANCE), 1)));
  const step = +Math.max(meanStep(mtf.x), meanStep(mtf.y)).toPrecision(3);
  const message = `The MTF changes too fast for its step of ${step} cy/mm: between samples it may be off by about ${error.toPrecision(1)}. Set pad: ${suggested} or more.`;
  return [{ code: 'coarse-frequency-step', message, option: 'pad', suggested }];
}

/** The MTF along an axis is the transform of the PSF's projection on it. */
function axisError(psf: Grid, mtf: Grid, axis: 'x' | 'y'): number {
  const size = mtf[axis].length;
  const width = AXIS_POINTS * size;
  const data = new Float64Array(2 * width);
  data.set(projection(psf, axis));
  const exact = backend()
    .modulus({ data, width, height: 2 }, Infinity)
    .subarray(width + width / 2);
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
function halfStepError(psf: Grid, { x, y }: Grid): number {
  const [width, height] = [2 * x.length, 2 * y.length];
  const fine = backend().modulus(padded(psf, width, height), Infinity);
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
