import { fieldFocusScan, groupCurves, isModulation, type Curve } from '@mtf-kit/core';
import type { SlicesOptions } from '@mtf-kit/plot';
import type { OutputFlags } from '../flags/output-flags.js';
import { atSharedFrequency } from './curve-tables.js';
import { showQuantity } from './numbers.js';
import type { Drawing } from './report.js';

/** Maps are written for print and for PNG, at twice the resolution of the screen. */
export const PIXEL_RATIO = 2;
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
  const styles = curves.map(
    ({ label, coords }) =>
      [label, { ...(coords.length <= FEW_POINTS && { points: true }), ...options.styles?.[label] }] as const,
  );
  return {
    name: isMtf ? (axis === 'frequency' ? 'mtf' : `mtf-${axis}`) : quantity,
    draw: (plot, title) =>
      plot.plotSlices(curves, {
        title: `${title}${atSharedFrequency(curves)}`,
        mtf50: isMarked && axis === 'frequency',
        peak: isMarked && axis === 'focus',
        ...options,
        styles: Object.fromEntries(styles),
        ...(axis === 'frequency' && maxFrequency && { xlim: [0, maxFrequency] }),
      }),
  };
}

/** A figure for each family of curves. A scan of field by focus gets its best plane, and a map. */
export function curveDrawings(curves: readonly Curve[], flags: OutputFlags): Drawing[] {
  return groupCurves(curves).flatMap((family): Drawing[] => {
    const scan = fieldFocusScan(family, { frequency: flags.at?.[0] });
    if (!scan) return [familyDrawing(family, flags)];
    const { name, draw } = familyDrawing(scan.inBestPlane, flags);
    const bestFocus = showQuantity(scan.bestFocus.value, scan.bestFocus.unit, 6);
    const options = { frequency: scan.frequency.value, pixelRatio: PIXEL_RATIO };
    const maps = [...new Set(family.map(({ orientation }) => orientation))].map((orientation): Drawing => {
      const oriented = family.filter((curve) => curve.orientation === orientation);
      return { name: `${name}-map`, draw: (plot, title) => plot.plot2d(oriented, { title, ...options }) };
    });
    return [{ name, draw: (plot, title) => draw(plot, `${title}, best focus ${bestFocus}`) }, ...maps];
  });
}
