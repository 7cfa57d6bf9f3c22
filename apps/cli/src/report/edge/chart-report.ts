import {
  chartZones,
  type ChartEdge,
  type ChartSfr,
  type Curve,
  type ValueRange,
  type ZoneSummary,
} from '@mtf-kit/core';
import type { EdgeFlags } from '../../flags/edge-flags.js';
import { familyDrawing } from '../curve-drawings.js';
import { curveReport } from '../curve-report.js';
import { count, MISSING, showFixed, showNumber, showQuantity, showUnit } from '../numbers.js';
import type { Drawing, Report, Table } from '../report.js';
import { inUnit } from '../units.js';
import { edgeData, edgeNotes, isByStandard, methodFact } from './edge-facts.js';

/** With more curves than this, a legend and bands would hide them. */
const MOST_NAMED = 8;
/** Paleness alone is lost in such a crowd, so doubtful curves there take the amber of the caution sign. */
const DOUBTFUL = { color: '#e69f00', lineWidth: 2.5 };

/** The report on a chart, with those of its edges' SFR `curves` that are wanted. */
export function chartReport(title: string, given: ChartSfr, curves: readonly Curve[], flags: EdgeFlags): Report {
  const chart = { ...given, edges: given.edges.map((edge) => converted(edge, flags)) };
  const { pattern, passedOver, unmeasured, shift, warnings } = chart;
  const [{ sfr, nyquist }] = chart.edges;
  const report = curveReport({ title, curves, warnings }, flags);
  const zones = chartZones(chart, flags.at);
  const edges = given.edges.map((edge) => {
    const { sfr, name, target, zone, orientation, misalignment, field, warnings } = edge;
    return {
      label: sfr.label,
      name,
      target,
      zone,
      orientation,
      misalignment,
      field,
      ...edgeData(edge, flags),
      warnings,
    };
  });

  // A doubtful curve carries the chart's one warning of each kind, so that the figure does not list a hundred.
  const drawn = report.curves.map((curve) => ({
    ...curve,
    band: undefined,
    warnings: warnings.filter(({ code }) => curve.warnings?.some((own) => own.code === code)),
  }));
  const doubtful = drawn.filter((curve) => curve.warnings.length > 0).map(({ label }) => [label, DOUBTFUL] as const);
  const crowded =
    drawn.length > MOST_NAMED ? { legend: false, lineWidth: 1, styles: Object.fromEntries(doubtful) } : {};
  const survey = {
    facts: chartFacts(chart),
    tables: [zoneTable(zones, sfr.unit)],
    drawings: fieldDrawings(chart, flags),
  };
  return {
    ...report,
    survey,
    facts: [methodFact(chart, flags), ...survey.facts],
    tables: [...survey.tables, edgeTable(chart), ...(flags.at ? report.tables : [])],
    notes: [...(flags.at ? (report.notes ?? []) : []), ...edgeNotes(chart.edges)],
    drawings: [familyDrawing(drawn, flags, { nyquist, ylabel: 'SFR', ...crowded }), ...survey.drawings],
    data: {
      format: 'chart',
      standard: isByStandard(chart, flags),
      pattern,
      zones,
      passedOver,
      unmeasured,
      shift,
      edges,
      ...report.data,
    },
  };
}

/** An edge with the frequencies that tables and plots show in the unit of --to-unit. */
function converted(edge: ChartEdge, flags: EdgeFlags): ChartEdge {
  const { mtf50, mtf30, mtf50Peak, nyquist } = edgeData(edge, flags);
  const sfr = inUnit(edge.sfr, flags.toUnit, flags);
  return {
    ...edge,
    sfr,
    nyquist,
    mtf50: mtf50 ?? undefined,
    mtf30: mtf30 ?? undefined,
    mtf50Peak: mtf50Peak ?? undefined,
  };
}

function chartFacts({ description, edges, passedOver, shift }: ChartSfr): [string, string][] {
  const values = edges.flatMap(({ mtf50 }) => mtf50 ?? []).sort((a, b) => a - b);
  const median = (values[values.length >> 1] + values[(values.length - 1) >> 1]) / 2;
  const tangential = edges.filter(({ orientation }) => orientation === 'tangential').length;
  const facts: [string, string][] = [
    ['Chart', description],
    ['Edges', `${edges.length}: ${tangential} tangential, ${edges.length - tangential} sagittal`],
    [
      'MTF50',
      `${showNumber(values[0])} to ${showQuantity(values.at(-1), edges[0].sfr.unit)}, median ${showNumber(median)}`,
    ],
  ];
  if (passedOver.length > 0) facts.push(['Passed over', [...new Set(passedOver.map(({ kind }) => kind))].join(', ')]);
  if (shift) facts.push(['Regions moved', `${showFixed(shift.x, 0)} px right, ${showFixed(shift.y, 0)} px down`]);
  return facts;
}

function zoneTable(zones: ZoneSummary[], unit: string): Table {
  const showRange = (range: ValueRange | undefined, show: (value: number) => string): string =>
    range ? `${show(range.median)} (${show(range.min)})` : MISSING;
  return {
    caption: `Zones: the median edge, and the lowest in brackets (frequencies in ${unit})`,
    columns: [
      'Zone',
      'Edges',
      'Doubtful',
      'MTF50',
      ...zones[0].contrast.map(({ frequency }) => `SFR at ${showNumber(frequency)}`),
    ],
    rows: zones.map(({ zone, edges, doubtful, mtf50, contrast }) => [
      zone,
      String(edges),
      String(doubtful),
      showRange(mtf50, showNumber),
      ...contrast.map(({ sfr }) => showRange(sfr, showFixed)),
    ]),
  };
}

function edgeTable({ edges, pattern }: ChartSfr): Table {
  const [{ field, sfr, esf }] = edges;
  const order = pattern === 'regions' ? count(edges.length, 'region') : 'Edges from the centre outward';
  return {
    caption: `${order} (field in ${field.unit}, rise in ${showUnit(esf.unit)}, frequencies in ${sfr.unit})`,
    columns: [
      'Edge',
      'Orientation',
      'Region',
      'Warnings',
      'Field',
      'Slant',
      'MTF50',
      'From peak',
      'MTF30',
      'At Nyquist',
      'Rise',
    ],
    textColumns: 4,
    rows: edges.map((edge, i) => [
      edge.name ?? String(i + 1),
      edge.orientation,
      [edge.roi.x, edge.roi.y, edge.roi.width, edge.roi.height].join(','),
      [...new Set(edge.warnings.map(({ code }) => code))].join(', ') || MISSING,
      showNumber(edge.field.value),
      `${showFixed((edge.angle * 180) / Math.PI, 1)}°`,
      showNumber(edge.mtf50),
      showNumber(edge.mtf50Peak),
      showNumber(edge.mtf30),
      showFixed(edge.mtfNyquist),
      showFixed(edge.rise, 2),
    ]),
  };
}

function fieldDrawings(chart: ChartSfr, { at: frequencies }: EdgeFlags): Drawing[] {
  const contrast: Drawing = {
    name: 'mtf-field',
    draw: (plot, title) => plot.plotChartContrast(chart, { title, frequencies }),
  };
  if (chart.edges.every(({ mtf50 }) => mtf50 === undefined)) return [contrast];
  return [
    { name: 'mtf50-map', draw: (plot, title) => plot.plotChart(chart, { title }) },
    { name: 'mtf50-field', draw: (plot, title) => plot.plotChartField(chart, { title }) },
    contrast,
  ];
}
