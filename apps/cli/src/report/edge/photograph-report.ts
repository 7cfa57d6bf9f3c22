import { chartRegions, pickCurves, type Curve } from '@mtf-kit/core';
import type { Photograph, ReadResult } from '@mtf-kit/io';
import type { Report } from '../report.js';
import { chartReport } from './chart-report.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';
import { edgeReport } from './edge-report.js';

/**
 * The report on a region, a single edge or a chart. It holds the curves that --only names, and otherwise each edge's
 * grey, luminance or green SFR, followed for a lone edge by its colours if `withColours`.
 */
export function photographReport(
  title: string,
  { photograph: { height, edges, chart }, warnings }: ReadResult & { photograph: Photograph },
  given: EdgeFlags & { only?: string[] },
  withColours: boolean,
): Report {
  const { pictureHeight, pictureRows, only } = given;
  // The picture gives its own height, for lw/ph.
  const flags = { ...given, pictureRows: pictureRows ?? (pictureHeight === undefined ? height : undefined) };
  const all = edges.flatMap(({ curves }) => curves);
  // Named regions give the same kind of report however many there are.
  const isChart = chart && (edges.length > 1 || chart.pattern === 'regions');
  const usual: Curve[] = withColours && !isChart ? all : edges.map(({ sfr }) => sfr);
  const curves = only ? pickCurves(all, only) : usual;
  const report = isChart
    ? chartReport(title, { ...chart, warnings }, curves, flags)
    : edgeReport(title, { ...edges[0], warnings }, curves, flags);
  return { ...report, regions: chart && chartRegions(chart) };
}
