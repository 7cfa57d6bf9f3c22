import {
  checkBoolean,
  checkChoice,
  checkOptions,
  micronsPer,
  Mtf,
  Psf,
  Pupil,
  type Grid,
  type Lens,
  type MtfMessage,
  type PathUnit,
  type PsfOptions,
  type Wavefront,
} from '@mtf-kit/core';
import type { Job } from './job.js';

/** A wavefront with its spread, as a Pupil gives it. */
export interface WavefrontResult extends Wavefront {
  /** The RMS about the mean, in the wavefront's unit. */
  readonly rms: number;
  /** The peak to valley, in the wavefront's unit. */
  readonly pv: number;
}

export interface LensInput extends Lens {
  psf?: boolean;
  wavefront?: boolean | PathUnit;
  worker?: boolean;
}

export interface LensHints {
  /** False where the page has shown no use for more than the x and y slices. */
  grid?: boolean;
}

/** Results as plain data, with their samples still in typed arrays. */
export interface LensOutput {
  mtf: MtfMessage;
  psf?: PsfOptions & Grid;
  wavefront?: WavefrontResult;
}

export const lensJob: Job<LensInput, LensOutput, LensHints> = {
  run: computeLens,
  transfer: ({ mtf, psf, wavefront }) => [mtf.grid, psf, wavefront].flatMap((grid) => (grid ? [grid.data] : [])),
};

/** With a PSF the grid is there already. A map's array is the caller's, and may change before the page could compute it. */
function mayDeferGrid({ pupil, psf }: LensInput): boolean {
  return !psf && !pupil.opd && !pupil.transmission;
}

function computeLens(input: LensInput, { grid }: LensHints = {}): LensOutput {
  checkOptions('useMtf options', input, ['pupil', 'focus', 'psf', 'wavefront', 'worker']);
  const { focus, psf: wantsPsf = false, wavefront: unit = false, worker = true } = input;
  checkBoolean('psf', wantsPsf);
  checkBoolean('worker', worker);
  if (typeof unit !== 'boolean') checkChoice('wavefront', unit, ['waves', 'nm', 'um']);

  // Left out, the pupil would quietly be the default one of 1 mm.
  checkOptions('pupil', input.pupil, Object.keys(input.pupil ?? {}));
  const pupil = new Pupil(input.pupil);
  const psf = wantsPsf ? Psf.fromPupil(pupil, focus) : undefined;
  const mtf = psf
    ? Mtf.fromPsf(psf, { maxGrid: psf.x.length, precision: focus.precision })
    : Mtf.fromPupil(pupil, focus);
  return {
    mtf: mtf.toMessage({ grid: grid !== false || !mayDeferGrid(input) }),
    psf: psf && psfParts(psf),
    wavefront: unit === false ? undefined : wavefrontOf(pupil, unit === true ? 'waves' : unit),
  };
}

/** Unlike `toData()`, this makes no list of the samples, which would take longer than computing them. */
export function psfParts({ data, x, y, cutoff, warnings, sampling }: Psf): PsfOptions & Grid {
  return { data, x, y, cutoff, warnings, sampling };
}

function wavefrontOf(pupil: Pupil, unit: PathUnit): WavefrontResult {
  const wave = pupil.wavelength / micronsPer(unit, pupil.wavelength);
  return { ...pupil.wavefront(unit), rms: pupil.rms * wave, pv: pupil.pv * wave };
}
