import { centredAxis, evenStep } from '../model/axis.js';
import type { Grid } from '../model/grid.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { PRECISIONS, type Plane, type Precision } from '../fourier/contract/backend.js';
import { checkChoice, checkOptions, checkRange, invalidOption } from '../model/check.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { axisStepWarnings, pupilStepWarnings } from './warnings/frequency-step.js';
import { padded, psfStepWarnings } from './warnings/given-psf-step.js';
import type { Parts } from './computed.js';
import { surveyOf } from './warnings/psf-survey.js';
import type { Psf } from './psf.js';

export interface TransformOptions {
  /** Pads a given PSF with zeros to this many times its size, which divides the frequency step by it. Default 1. */
  pad?: number;
  /** 'single' transforms in 32 bits, which is quicker, and within 1e-5 of the default, 'double'. */
  precision?: Precision;
  /** The side of the largest padded grid that may be allocated. Default 8192. */
  maxGrid?: number;
}

/** A PSF ready to transform, the frequencies that will come of it, and the warnings of an MTF on them. */
export interface PsfPlane extends Plane {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly precision: Precision;
  warnings(mtf: Grid): readonly MtfWarning[];
  readonly axisWarnings: Parts['axisWarnings'];
}

export function psfPlane(psf: Psf, options: TransformOptions): PsfPlane {
  if (psf?.kind !== 'psf' || !(psf.data instanceof Float64Array)) {
    throw invalidOption('psf', psf, 'a Psf, made by new Psf({ data, x, y }) or Psf.fromPupil');
  }
  checkOptions('fromPsf options', options, ['pad', 'precision', 'maxGrid']);
  const { pad = 1, precision = 'double', maxGrid } = options;
  checkChoice('precision', precision, PRECISIONS);
  if (checkRange('pad', pad, 1) > 1 && psf.sampling) {
    throw invalidOption('pad', pad, "1 for a PSF from a pupil, whose wings wrap round (raise the pupil's samples)");
  }
  const [width, height] = [psf.x, psf.y].map(({ length }) => Math.ceil(pad * length));
  checkGridLimit(width, height, `a PSF of ${psf.x.length} × ${psf.y.length} with pad ${pad}`, maxGrid);
  const x = centredAxis(width, 1000 / (width * evenStep("The PSF's x", psf.x)));
  const y = centredAxis(height, 1000 / (height * evenStep("The PSF's y", psf.y)));
  const { sampling } = psf;
  return {
    x,
    y,
    data: pad === 1 ? psf.data : padded(psf, width, height).data,
    width,
    height,
    precision,
    scale: precision === 'single' ? 1 / surveyOf(psf).total : 1,
    warnings: (mtf) =>
      mergeWarnings(psf.warnings, sampling ? pupilStepWarnings(mtf, sampling) : psfStepWarnings(psf, mtf, pad)),
    axisWarnings: sampling && ((axes) => mergeWarnings(psf.warnings, axisStepWarnings(axes, { x, y }, sampling))),
  };
}
