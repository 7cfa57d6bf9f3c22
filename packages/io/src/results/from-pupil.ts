import { Mtf, type Pupil } from '@mtf-kit/core';
import { missingOption } from '../decode/input/errors.js';
import type { Contents } from './read-result.js';
import type { Reading } from '../options/reading.js';
import { standardCurves } from './standard-curves.js';

/** The result for a file that describes a pupil. `dia`, in mm, is the diameter to which the f-number refers. */
export function fromPupil(format: string, pupil: Pupil, dia: number, reading: Reading): Contents {
  const fNumber = reading.use('fNumber');
  if (fNumber === undefined) throw missingOption('the f-number', 'fNumber', 'such as 2.8');
  const focus = { efl: fNumber * dia, ...reading.pick('Q', 'maxGrid') };
  const mtf = Mtf.fromPupil(pupil, focus);
  return { format, curves: standardCurves(mtf), pupil, focus, mtf, warnings: mtf.warnings };
}
