import {
  extentOf,
  type Curve,
  type DiffractionLimitOptions,
  type Mtf,
  type MtfWarning,
  type Psf,
  type Pupil,
} from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing, PIXEL_RATIO } from './curve-drawings.js';
import { curveReport } from './curve-report.js';
import { showQuantity } from './numbers.js';
import type { Drawing, Report } from './report.js';
import { convertValue, frequencyScale } from './units.js';

/** A finely sampled PSF gives frequencies far past its lens's cutoff. Plots end a little after the MTF falls below this. */
export const INVISIBLE = 0.003;

export interface MtfSource {
  title: string;
  mtf: Mtf;
  /** Its slices. */
  curves: readonly Curve[];
  warnings: readonly MtfWarning[];
  /** The diffraction limit to draw, where it is known in closed form. */
  limit?: Pick<DiffractionLimitOptions, 'cutoff' | 'obscuration'>;
  /** The Nyquist frequency to mark, in cy/mm. */
  nyquist?: number;
}

/** The report on a two-dimensional MTF: its cutoff, a table and a plot of its slices, and its map. */
export function mtfReport(source: MtfSource, flags: OutputFlags): Report {
  const { mtf, limit, nyquist } = source;
  const report = curveReport(source, flags);
  const shown = (frequency: number): number => convertValue(frequency, 'cy/mm', flags.toUnit, flags);
  const cutoff = mtf.cutoff && shown(mtf.cutoff);
  const [, lastVisible] = extentOf(report.curves, (value) => value >= INVISIBLE);
  const end = flags.maxFrequency ?? cutoff ?? Math.min(extentOf(report.curves)[1], 1.25 * lastVisible || Infinity);
  const mapOptions = { xlim: end, unit: flags.toUnit, ...frequencyScale(flags), pixelRatio: PIXEL_RATIO };
  const slices = familyDrawing(report.curves, flags, {
    ...frequencyScale(flags),
    xlim: [0, end],
    diffractionLimit: limit,
    nyquist: nyquist && shown(nyquist),
  });
  return {
    ...report,
    facts: cutoff === undefined ? [] : [['Cutoff', showQuantity(cutoff, report.curves[0].unit)]],
    drawings: [slices, { name: 'mtf-map', draw: (plot, title) => plot.plot2d(mtf, { title, ...mapOptions }) }],
    data: { cutoff, ...report.data },
  };
}

/** A PSF that was computed is smooth between its samples. One from a file is shown as it was given. */
export function psfMap(psf: Psf): Drawing {
  const interpolation = psf.sampling ? 'smooth' : 'nearest';
  return { name: 'psf', draw: (plot, title) => plot.plot2d(psf, { title, interpolation, pixelRatio: PIXEL_RATIO }) };
}

export function wavefrontMap(pupil: Pupil): Drawing {
  return { name: 'wavefront', draw: (plot, title) => plot.plot2d(pupil, { title, pixelRatio: PIXEL_RATIO }) };
}
