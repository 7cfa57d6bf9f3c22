import { interpolator, isModulation, mtf50, peakOf, type Curve } from '@mtf-kit/core';
import { precisionFixed } from 'd3-format';
import { isWithin, scaleOf } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import { clipped, dot, node, segment, type SvgNode } from '../figure/node.js';
import { INK } from '../figure/theme.js';
import type { NumberFormat, Words } from '../figure/words.js';
import { drawBand } from './draw-curve.js';
import { readCurve } from './gather.js';
import { SWATCH, type LegendEntry } from './legend.js';
import type { ToleranceBand } from './options.js';
import { DOTTED } from './styles.js';

/** Something drawn beside the curves, such as a tolerance or a specification. */
export interface Annotation {
  /** Coordinates and values that the default view must hold. */
  x?: ArrayLike<number>;
  y?: ArrayLike<number>;
  legend?: LegendEntry[];
  /** What goes beneath the curves, and what over them. */
  under?(plane: Plane): SvgNode[];
  over?(plane: Plane): SvgNode[];
}

/** A point of a curve that is worth marking. */
export interface Landmark {
  kind: 'mtf50At' | 'peakAt';
  x: number;
  y: number;
  /** The digits, or the format, that `x` deserves. */
  digits: number | NumberFormat;
}

/** A peak is flat, so its place is given no finer than about this fraction of its curve's span. */
const PEAK_RESOLUTION = 1 / 200;

export function mtf50Landmark(curve: Curve, format: NumberFormat | undefined): Landmark | undefined {
  const x = curve.axis === 'frequency' && isModulation(curve) ? mtf50(curve) : undefined;
  return x === undefined ? undefined : { kind: 'mtf50At', x, y: 0.5, digits: format ?? 3 };
}

export function peakLandmark(curve: Curve, format: NumberFormat | undefined): Landmark | undefined {
  const x = peakOf(curve)?.coord;
  if (x === undefined) return undefined;
  const span = curve.coords[curve.coords.length - 1] - curve.coords[0];
  const digits = format ?? (span > 0 ? `.${Math.min(20, precisionFixed(PEAK_RESOLUTION * span))}~f` : 3);
  return { kind: 'peakAt', x, y: interpolator(curve)(x), digits };
}

/** A dot on a curve, with a line down to the axis. */
export function landmarkMarker({ x, y }: Landmark, color: string): Annotation {
  return {
    over(plane) {
      if (!isWithin(x, plane.x.domain) || !isWithin(y, plane.y.domain)) return [];
      const [across, down] = [scaleOf(plane.x)(x), scaleOf(plane.y)(y)];
      const drop = segment(across, down, across, plane.y.pixels[0]);
      return [
        node('path', { d: drop, stroke: color, 'stroke-dasharray': DOTTED }),
        node('path', { class: 'mtf-landmark', d: dot(across, down, 3.5), fill: color }),
      ];
    },
  };
}

/** One fixed band. `factor` takes its coordinates to the unit shown. */
export function toleranceBand({ coords, low, high }: ToleranceBand, factor: number, words: Words): Annotation {
  const scaled = Float64Array.from(coords, (coord) => coord * factor);
  const curve = readCurve('tolerance', { coords: scaled, values: low, band: { low, high } });
  const swatch = node('rect', { x: -SWATCH / 2, y: -5, width: SWATCH, height: 10, fill: INK, opacity: 0.18 });
  return {
    y: [...Array.from(low), ...Array.from(high)],
    legend: [{ text: words.say('tolerance'), swatch: [swatch] }],
    // A hair off the frame, so that its clip does not take the id of the curves' own.
    under: (plane) =>
      clipped({ ...plane.frame, x: plane.frame.x - 0.01 }, drawBand(curve, { color: INK, line: true }, plane)),
  };
}
