import { Mtf, Pupil, type PupilOptions } from '@mtf-kit/core';
import { missingOption } from '../decode/input/errors.js';
import type { Contents } from './read-result.js';
import type { Reading } from '../options/reading.js';
import { standardCurves } from './standard-curves.js';

/** Twice core's default, since real designs have more aberration than that one resolves. */
const ZERNIKE_SAMPLES = 256;

/** The result for a file that describes a pupil. `dia`, in mm, is the diameter to which the f-number refers. */
export function fromPupil(format: string, pupil: Pupil, dia: number, reading: Reading): Contents {
  const fNumber = reading.use('fNumber');
  if (fNumber === undefined) throw missingOption('the f-number', 'fNumber', 'such as 2.8');
  const focus = { efl: fNumber * dia, ...reading.pick('Q', 'precision', 'maxGrid') };
  const mtf = Mtf.fromPupil(pupil, focus);
  return { format, curves: standardCurves(mtf), pupil, focus, mtf, warnings: mtf.warnings };
}

/** The result for a file of Zernike terms, which state neither an f-number nor an aperture. */
export function fromZernikes(
  format: string,
  stated: Pick<PupilOptions, 'wavelength' | 'zernikes' | 'warnings'>,
  reading: Reading,
): Contents {
  const obscuration = reading.assume('obscuration', 0, 'The terms state no aperture, so they fill a clear circle.');
  const samples = reading.assume(
    'samples',
    ZERNIKE_SAMPLES,
    `The pupil was sampled at ${ZERNIKE_SAMPLES} points across.`,
  );
  const pupil = new Pupil({
    ...stated,
    ...reading.pick('dia', 'maxGrid'),
    samples,
    ...(obscuration && { aperture: { obscuration } }),
  });
  return fromPupil(format, pupil, pupil.dia, reading);
}
