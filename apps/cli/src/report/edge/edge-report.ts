import type { Curve, EdgeSfr } from '@mtf-kit/core';
import { familyDrawing } from '../curve-drawings.js';
import { curveReport } from '../curve-report.js';
import type { Report } from '../report.js';
import { edgeData, edgeFacts, edgeNotes, isByStandard } from './edge-facts.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';

/** The report on one edge, with those of its SFR `curves` that are wanted. */
export function edgeReport(title: string, edge: EdgeSfr, curves: readonly Curve[], flags: EdgeFlags): Report {
  const data = edgeData(edge, flags);
  const report = curveReport({ title, curves, warnings: edge.warnings }, flags);
  const spreads = [edge.esf, edge.lsf];
  // Four bands would hide each other, so only the first is drawn.
  const drawn = report.curves.map((curve, i) => (i === 0 ? curve : { ...curve, band: undefined }));
  return {
    ...report,
    curves: [...report.curves, ...spreads],
    facts: edgeFacts(edge, flags),
    notes: [...(report.notes ?? []), ...edgeNotes([edge])],
    drawings: [
      familyDrawing(drawn, flags, { nyquist: data.nyquist, ylabel: 'SFR' }),
      ...spreads.map((spread) => familyDrawing([spread], flags, { xlim: spreadLimits(edge), legend: false })),
    ],
    data: { format: 'edge', standard: isByStandard(edge, flags), ...data, ...report.data },
  };
}

/** A few widths of the blur on each side, as the rest of a wide region is level. */
function spreadLimits({ esf: { coords }, mtf50, nyquist }: EdgeSfr): [number, number] {
  const pixel = coords.length > 1 ? 4 * (coords[1] - coords[0]) : 1;
  const reach = pixel * Math.max(8, (5 * nyquist) / (mtf50 ?? nyquist));
  return [Math.max(-reach, coords[0]), Math.min(reach, coords[coords.length - 1])];
}
