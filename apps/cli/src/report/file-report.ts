import type { ReadResult } from '@mtf-kit/io';
import type { OutputFlags } from '../flags/output-flags.js';
import { curveReport } from './curve-report.js';
import { extendReport } from './extend-report.js';
import { psfMap, wavefrontMap } from './grid-drawings.js';
import { psfMerit, pupilMerit } from './merit.js';
import { mtfReport } from './mtf-report.js';
import { count, showNumber } from './numbers.js';
import type { Report } from './report.js';

/** The report on what io read from a file. */
export function fileReport(title: string, result: ReadResult, flags: OutputFlags): Report {
  const { format, curves, psf, pupil, focus, mtf, warnings } = result;
  const base = mtf
    ? mtfReport({ title, mtf, curves, warnings }, flags)
    : curveReport({ title, curves, warnings }, flags);
  const additions: Partial<Report>[] = [{ facts: base.facts, data: base.data }];
  if (psf) {
    const samples = `${psf.x.length} × ${psf.y.length} samples, ${showNumber(psf.x[1] - psf.x[0])} µm apart`;
    additions.push({ facts: [['PSF', samples]], drawings: [psfMap(psf)] }, psfMerit(psf));
  }
  if (pupil && focus) {
    const samples = `${pupil.samples} samples across, wavelength ${showNumber(pupil.wavelength)} µm`;
    additions.push({ facts: [['Pupil', samples]], drawings: [wavefrontMap(pupil)] }, pupilMerit(pupil, focus));
  }
  const kind = mtf ? format : `${format}, ${count(curves.length, 'curve')}`;
  return extendReport({ ...base, facts: [['Format', kind]], data: { format } }, ...additions);
}
