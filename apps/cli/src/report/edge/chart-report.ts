import type { ChartSfr, Curve } from '@mtf-kit/core';
import { familyDrawing } from '../curve-drawings.js';
import { curveReport } from '../curve-report.js';
import { MISSING, showFixed, showNumber, showQuantity } from '../numbers.js';
import type { Drawing, Report, Table } from '../report.js';
import { inUnit } from '../units.js';
import { edgeData, methodFact } from './edge-facts.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';

/** With more curves than this, a legend and bands would hide them. */
const MOST_NAMED = 8;

/** The report on a chart, with those of its edges' SFR `curves` that are wanted. */
export function chartReport(title: string, chart: ChartSfr, curves: readonly Curve[], flags: EdgeFlags): Report {
  const report = curveReport({ title, curves, warnings: chart.warnings }, flags);
  const edges = chart.edges.map((edge) => {
    const { sfr, orientation, misalignment, field, warnings } = edge;
    return { label: sfr.label, orientation, misalignment, field, ...edgeData(edge, flags), warnings };
  });
  const [{ unit, field, nyquist }] = edges;
  const values = edges.flatMap(({ mtf50 }) => mtf50 ?? []).sort((a, b) => a - b);
  const median = (values[values.length >> 1] + values[(values.length - 1) >> 1]) / 2;
  const tangential = edges.filter(({ orientation }) => orientation === 'tangential').length;
  const table: Table = {
    caption: `Edges from the centre outward (field in ${field.unit}, MTF50 in ${unit})`,
    columns: ['Edge', 'Orientation', 'Region', 'Warnings', 'Field', 'Slant', 'MTF50', 'From peak', 'At Nyquist'],
    textColumns: 4,
    rows: edges.map((edge, i) => [
      String(i + 1),
      edge.orientation,
      [edge.roi.x, edge.roi.y, edge.roi.width, edge.roi.height].join(','),
      edge.warnings.map(({ code }) => code).join(', ') || MISSING,
      showNumber(edge.field.value),
      `${showFixed(edge.angleDegrees, 1)}°`,
      showNumber(edge.mtf50 ?? undefined),
      showNumber(edge.mtf50Peak ?? undefined),
      showFixed(edge.mtfNyquist),
    ]),
  };

  const drawn = report.curves.map((curve) => ({ ...curve, band: undefined, warnings: chart.warnings }));
  const crowded = drawn.length > MOST_NAMED ? { legend: false, lineWidth: 1 } : {};
  return {
    ...report,
    facts: [
      methodFact(flags),
      ['Edges', `${edges.length}: ${tangential} tangential, ${edges.length - tangential} sagittal`],
      ['MTF50', `${showNumber(values[0])} to ${showQuantity(values.at(-1), unit)}, median ${showNumber(median)}`],
    ],
    tables: flags.at ? [table, ...report.tables] : [table],
    notes: flags.at ? report.notes : [],
    drawings: [
      familyDrawing(drawn, flags, { nyquist, ylabel: 'SFR', ...crowded }),
      ...(values.length > 0 ? mtf50Drawings(chart, flags) : []),
    ],
    data: { format: 'chart', standard: flags.standard ?? false, edges, ...report.data },
  };
}

function mtf50Drawings(chart: ChartSfr, flags: EdgeFlags): Drawing[] {
  const edges = chart.edges.map((edge) => ({
    ...edge,
    sfr: inUnit(edge.sfr, flags.toUnit, flags),
    mtf50: edgeData(edge, flags).mtf50 ?? undefined,
  }));
  return [
    { name: 'mtf50-map', draw: (plot, title) => plot.plotChart({ ...chart, edges }, { title }) },
    { name: 'mtf50-field', draw: (plot, title) => plot.plotChartField({ ...chart, edges }, { title }) },
  ];
}
