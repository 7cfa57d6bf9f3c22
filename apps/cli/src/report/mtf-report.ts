import type { Curve, DiffractionLimitOptions, Mtf, MtfWarning } from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing } from './curve-drawings.js';
import { curveReport } from './curve-report.js';
import { mtfMap, plotEnd } from './grid-drawings.js';
import { showQuantity } from './numbers.js';
import type { Report } from './report.js';
import { convertValue, frequencyScale } from './units.js';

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
  const end = plotEnd(mtf, report.curves, flags);
  const slices = familyDrawing(report.curves, flags, {
    ...frequencyScale(flags),
    xlim: [0, end],
    diffractionLimit: limit,
    nyquist: nyquist && shown(nyquist),
  });
  return {
    ...report,
    facts: cutoff === undefined ? [] : [['Cutoff', showQuantity(cutoff, report.curves[0].unit)]],
    drawings: [slices, mtfMap(mtf, end, flags)],
    data: { cutoff, ...report.data },
  };
}
