import { chartSfr, edgeSfr, type Curve, type EdgeSfr, type Image } from '@mtf-kit/core';
import { pickCurves } from '../pick-curves.js';
import type { Report } from '../report.js';
import { frequencyScale } from '../units.js';
import { chartReport } from './chart-report.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';
import { edgeReport } from './edge-report.js';

/**
 * The report on a region, a single edge or a chart. It holds the curves that --only names, and otherwise each edge's
 * grey or luminance SFR, followed for a lone edge by its colours if `withColours`.
 */
export function photographReport(
  title: string,
  image: Image,
  given: EdgeFlags & { only?: string[] },
  withColours: boolean,
): Report {
  const { roi, standard, fitOrder, gamma, only } = given;
  const { pitch, pictureHeight, pictureRows } = frequencyScale(given);
  // The picture gives its own height, for lw/ph.
  const flags = { ...given, pictureRows: pictureRows ?? (pictureHeight === undefined ? image.height : undefined) };
  const options = { pitch, standard, fitOrder, gamma };
  const chart = roi ? undefined : chartSfr(image, options);
  const edges: readonly EdgeSfr[] = chart?.edges ?? [edgeSfr(image, { ...options, roi })];

  const all = edges.flatMap(({ curves }) => curves);
  const usual: Curve[] = withColours && edges.length === 1 ? all : edges.map(({ sfr }) => sfr);
  const curves = only ? pickCurves(all, only) : usual;
  if (chart && edges.length > 1) return chartReport(title, chart, curves, flags);
  return edgeReport(title, { ...edges[0], warnings: (chart ?? edges[0]).warnings }, curves, flags);
}
