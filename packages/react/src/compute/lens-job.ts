import {
  checkBoolean,
  checkChoice,
  checkOptions,
  mergeWarnings,
  Mtf,
  Psf,
  Pupil,
  type Grid,
  type Lens,
  type MtfOptions,
  type MtfWarning,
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

/** Results as the options that rebuild them, with their samples still in typed arrays. */
export interface LensOutput {
  mtf: MtfOptions & Grid;
  psf?: PsfOptions & Grid;
  wavefront?: WavefrontResult;
  warnings: readonly MtfWarning[];
}

export const lensJob: Job<LensInput, LensOutput> = {
  run: computeLens,
  transfer: ({ mtf, psf, wavefront }) => [mtf, psf, wavefront].flatMap((grid) => (grid ? [grid.data] : [])),
};

function computeLens(input: LensInput): LensOutput {
  checkOptions('useMtf options', input, ['pupil', 'focus', 'psf', 'wavefront', 'worker']);
  const { focus, psf: wantsPsf = false, wavefront: unit = false, worker = true } = input;
  checkBoolean('psf', wantsPsf);
  checkBoolean('worker', worker);
  if (typeof unit !== 'boolean') checkChoice('wavefront', unit, ['waves', 'nm', 'um']);

  // Left out, the pupil would quietly be the default one of 1 mm.
  checkOptions('pupil', input.pupil, Object.keys(input.pupil ?? {}));
  const pupil = new Pupil(input.pupil);
  const psf = wantsPsf ? Psf.fromPupil(pupil, focus) : undefined;
  const mtf = psf ? Mtf.fromPsf(psf, { maxGrid: focus.maxGrid }) : Mtf.fromPupil(pupil, focus);
  return {
    mtf: mtfParts(mtf),
    psf: psf && psfParts(psf),
    wavefront: unit === false ? undefined : wavefrontOf(pupil, unit === true ? 'waves' : unit),
    warnings: mergeWarnings(psf?.warnings ?? [], mtf.warnings),
  };
}

/** Unlike `toData()`, this makes no list of the samples, which would take longer than computing them. */
export function mtfParts({ data, x, y, cutoff, warnings }: Mtf | Psf): Grid & Pick<Mtf, 'cutoff' | 'warnings'> {
  return { data, x, y, cutoff, warnings };
}

export function psfParts(psf: Psf): PsfOptions & Grid {
  return { ...mtfParts(psf), sampling: psf.sampling };
}

function wavefrontOf(pupil: Pupil, unit: PathUnit): WavefrontResult {
  const wave = { waves: 1, um: pupil.wavelength, nm: 1000 * pupil.wavelength }[unit];
  return { ...pupil.wavefront(unit), rms: pupil.rms * wave, pv: pupil.pv * wave };
}
