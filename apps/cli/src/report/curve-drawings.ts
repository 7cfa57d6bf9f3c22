import { valueAt, type Curve } from '@mtf-kit/core';
import type { SlicesOptions } from '@mtf-kit/plot';
import type { OutputFlags } from '../flags/output-flags.js';
import { families, groupBy, isModulation } from './curve-kinds.js';
import { tableCoords } from './curve-tables.js';
import { showQuantity } from './numbers.js';
import type { Drawing } from './report.js';

/** With more curves than this, marks on each would hide them. */
const MOST_MARKED = 8;
/** With no more points than this, each is marked, so that a reader sees what was measured and what is between. */
const FEW_POINTS = 12;

/** A figure of curves that share their axes. `options` override the defaults. */
export function familyDrawing(curves: readonly Curve[], flags: OutputFlags, options: SlicesOptions = {}): Drawing {
  const [{ axis, quantity = 'mtf' }] = curves;
  const isMtf = isModulation(curves[0]);
  const isMarked = isMtf && curves.length <= MOST_MARKED;
  const { maxFrequency } = flags;
  const sparse = curves.filter(({ coords }) => coords.length <= FEW_POINTS);
  return {
    name: isMtf ? (axis === 'frequency' ? 'mtf' : `mtf-${axis}`) : quantity,
    draw: (plot, title) =>
      plot.plotSlices(curves, {
        title,
        mtf50: isMarked && axis === 'frequency',
        peak: isMarked && axis === 'focus',
        styles: Object.fromEntries(sparse.map(({ label }) => [label, { points: true }])),
        ...options,
        ...(axis === 'frequency' && maxFrequency && { xlim: [0, maxFrequency] }),
      }),
  };
}

/** Whether curves against frequency fill a grid of field by focus, as a test bench's hundreds do. */
function isFieldFocusScan(curves: readonly Curve[]): boolean {
  if (curves[0].axis !== 'frequency' || !curves.every(({ fixed }) => fixed?.field && fixed.focus)) return false;
  const places = groupBy(curves, ({ fixed }) => `${fixed?.field?.value} ${fixed?.focus?.value}`);
  const varies = (key: 'field' | 'focus'): boolean => groupBy(curves, ({ fixed }) => fixed?.[key]?.value).length > 2;
  return places.length === curves.length && varies('field') && varies('focus');
}

/** The curves in the best plane of a scan, and a map of the whole scan at the table's first frequency. */
function scanDrawings(curves: readonly Curve[], flags: OutputFlags): Drawing[] {
  const [frequency] = tableCoords(curves, flags, 6);
  const planes = groupBy(curves, ({ fixed }) => fixed?.focus?.value);
  const acrossField = planes.map((plane): Curve => ({
    ...plane[0],
    coords: Float64Array.from(plane, ({ fixed }) => fixed?.field?.value ?? NaN),
    values: Float64Array.from(plane, (curve) => valueAt(curve, frequency) ?? NaN),
    axis: 'field',
    unit: plane[0].fixed?.field?.unit ?? '',
    fixed: { focus: plane[0].fixed?.focus, frequency: { value: frequency, unit: plane[0].unit } },
    band: undefined,
  }));
  const means = acrossField.map(({ values }) => values.reduce((sum, value) => sum + (value || 0), 0) / values.length);
  const best = planes[means.indexOf(Math.max(...means))];
  const focus = showQuantity(best[0].fixed?.focus?.value, best[0].fixed?.focus?.unit ?? '', 6);
  const labels = best.map(({ fixed }) => showQuantity(fixed?.field?.value, fixed?.field?.unit ?? ''));
  const inBestPlane = familyDrawing(best, flags, { labels });
  return [
    { name: 'mtf', draw: (plot, title) => inBestPlane.draw(plot, `${title}, best focus ${focus}`) },
    { name: 'mtf-map', draw: (plot, title) => plot.plot2d(acrossField, { title, pixelRatio: 2 }) },
  ];
}

/** A figure for each family of curves. */
export function curveDrawings(curves: readonly Curve[], flags: OutputFlags): Drawing[] {
  return families(curves).flatMap((family) =>
    isFieldFocusScan(family) ? scanDrawings(family, flags) : familyDrawing(family, flags),
  );
}
