import { fitZernikes, zernikeMode, type Pupil } from '@mtf-kit/core';
import { showFixed, showUnit } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';
import type { ModelFlags } from './lens-flags.js';

/** The first `count` Zernike terms of a pupil's wavefront, in the convention of the flags. */
export function zernikeFit(pupil: Pupil, count: number | undefined, flags: ModelFlags): Partial<Report> {
  if (count === undefined) return {};
  const { ordering = 'noll', zernikeUnit: unit = 'waves', normalized, maxOrder } = flags;
  const { zernikes, dia, residualRms, warnings } = fitZernikes(pupil, { count, ordering, unit, normalized, maxOrder });
  const places = unit === 'nm' ? 2 : 4;
  const rows = Object.entries(zernikes.terms).map(([term, value]) => {
    const { n, m } = zernikeMode(ordering, Number(term));
    return [term, String(n), String(m), showFixed(value, places)];
  });
  const caption = `Zernike fit (${ordering}), leaving ${showFixed(residualRms, places)} ${showUnit(unit)} RMS`;
  return {
    tables: [{ caption, columns: ['Term', 'n', 'm', showUnit(unit)], rows, textColumns: 0 }],
    data: { fit: { zernikes, dia, residualRms } },
    warnings,
  };
}
