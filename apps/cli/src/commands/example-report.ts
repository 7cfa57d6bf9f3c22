import { diffractionLimit, Mtf, Pupil } from '@mtf-kit/core';
import { standardCurves } from '@mtf-kit/io';
import type { OutputFlags } from '../flags/output-flags.js';
import { curveTables } from '../report/curve-tables.js';
import { mtfReport } from '../report/mtf-report.js';
import type { Report } from '../report/report.js';
import { inUnit } from '../report/units.js';

const LENS = { dia: 10, efl: 20, wavelength: 0.5 };

/** A perfect f/2 lens, whose MTF is also known in closed form. */
export function exampleReport(given: OutputFlags): Report {
  const { dia, efl, wavelength } = LENS;
  const flags = { ...given, efl };
  const mtf = Mtf.fromPupil(new Pupil({ dia, wavelength }), { efl });
  const cutoff = (1000 * dia) / (wavelength * efl);
  const frequencies = Array.from({ length: cutoff + 1 }, (_, i) => i);
  const closedForm = { ...diffractionLimit({ cutoff, frequencies }), label: 'Closed form' };
  const title = `A perfect f/${efl / dia} lens`;
  const report = mtfReport(
    { title, mtf, curves: standardCurves(mtf), warnings: mtf.warnings, limit: { cutoff } },
    flags,
  );
  return {
    ...report,
    stem: 'f2',
    facts: [['Lens', `dia ${dia} mm, efl ${efl} mm, wavelength ${wavelength} µm`], ...(report.facts ?? [])],
    tables: curveTables([...report.curves, inUnit(closedForm, flags.toUnit, flags)], flags),
    notes: ['For your own: mtf-kit FILE, mtf-kit lens --dia 10 --efl 50, or mtf-kit --help.'],
  };
}
