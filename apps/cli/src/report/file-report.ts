import type { Header, ReadResult } from '@mtf-kit/io';
import { basename } from 'node:path';
import type { OutputFlags } from '../flags/output-flags.js';
import { curveReport } from './curve-report.js';
import { psfMerit, pupilMerit } from './merit.js';
import { mtfReport, psfMap, wavefrontMap } from './mtf-report.js';
import { count, showNumber } from './numbers.js';
import { extendReport, type Report } from './report.js';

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

/** What a file's header says of its lens. */
export function headerFacts({ title, wavelengths, date, serialNumber }: Header = {}): [string, string][] {
  const light = wavelengths && `${wavelengths.map((wavelength) => showNumber(wavelength, 6)).join(', ')} µm`;
  const facts = { Title: title, 'Serial number': serialNumber, Wavelengths: light, Date: date };
  return Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== undefined);
}

/** A file's name on a page for others to read: its lens's title and serial number, or else the name without its folder. */
export function publicName({ header, file, title }: Pick<Report, 'header' | 'file' | 'title'>): string {
  const stated = [header?.title, header?.serialNumber].filter(Boolean).join(', ');
  return stated || (file === undefined ? title : basename(file));
}
