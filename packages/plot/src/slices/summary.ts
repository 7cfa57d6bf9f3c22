import type { Plane } from '../figure/figure.js';
import { extentOf, formatNumber, formatQuantity } from '../figure/numbers.js';
import type { Content, Series } from './content.js';
import { mtf50Landmark, peakLandmark } from './markers.js';

/** More would be tiring to listen to, and the keyboard reaches every value anyway. */
const MAX_DESCRIBED = 8;

function describeCurve({ curve }: Series): string {
  const half = mtf50Landmark(curve);
  if (half) return `${curve.label}: MTF50 ${formatQuantity(half.x, curve.unit)}.`;
  const [peak, extent] = [peakLandmark(curve), extentOf([curve.values])];
  if (!peak || !extent) return `${curve.label}: no values.`;
  const [low, high] = extent.map((value) => formatNumber(value));
  return `${curve.label}: ${low} to ${high}, highest at ${formatQuantity(peak.x, curve.unit)}.`;
}

/** What a figure of curves shows, in words. */
export function summarize({ series, annotations }: Content, { x, y }: Plane): string {
  const shown = series.filter(({ hidden }) => !hidden);
  const [from, to] = x.domain.map((end) => formatNumber(end));
  return [
    `${y.label} against ${x.label}, from ${from} to ${to}: ${shown.length} curve${shown.length === 1 ? '' : 's'}.`,
    ...shown.slice(0, MAX_DESCRIBED).map(describeCurve),
    ...annotations.flatMap(({ sentence }) => sentence ?? []),
  ].join(' ');
}
