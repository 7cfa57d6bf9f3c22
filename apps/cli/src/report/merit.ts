import type { FocusOptions, Psf, Pupil } from '@mtf-kit/core';
import { showFixed, showNumber, showQuantity } from './numbers.js';
import type { Report } from './report.js';

/** Figures for the terminal and the HTML, and the same for the JSON. */
export type Merit = Required<Pick<Report, 'facts' | 'data'>>;

/** A pupil's own wavefront holds no `defocus`, which the reader is told where there is some. */
export function pupilMerit({ rms, pv, wavelength }: Pupil, { defocus }: FocusOptions): Merit {
  const both = (waves: number): string => `${showFixed(waves)} waves (${showFixed(1000 * waves * wavelength, 1)} nm)`;
  return {
    facts: [['Wavefront', `RMS ${both(rms)}, peak to valley ${both(pv)}${defocus ? ', defocus aside' : ''}`]],
    data: { rms, pv },
  };
}

/** `radii` are in µm. */
export function psfMerit(psf: Psf, radii: readonly number[] = []): Merit {
  const { strehl, fwhm, centroid } = psf;
  const energies = radii.map((radius) => ({ radius, fraction: psf.encircledEnergy(radius) }));
  const places = Math.max(0, 2 - Math.floor(Math.log10(psf.x[1] - psf.x[0])));
  const within = energies.map(
    ({ radius, fraction }) => `${showFixed(100 * fraction, 1)}% within ${showNumber(radius)} µm`,
  );
  return {
    facts: [
      ...(strehl === undefined ? [] : [['Strehl ratio', showFixed(strehl)] as const]),
      ['FWHM', `x ${showQuantity(fwhm.x, 'um')}, y ${showQuantity(fwhm.y, 'um')}`],
      ['Centroid', `x ${showFixed(centroid.x, places)} µm, y ${showFixed(centroid.y, places)} µm`],
      ...(within.length > 0 ? [['Encircled', within.join(', ')] as const] : []),
    ],
    data: { strehl, fwhm, centroid, ...(radii.length > 0 && { encircledEnergy: energies }) },
  };
}
