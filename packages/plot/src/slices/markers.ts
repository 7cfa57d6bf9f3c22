import { diffractionLimit, invalidOption, mtf50, type Curve } from '@mtf-kit/core';
import { maxIndex } from 'd3-array';
import { isWithin, scaleOf } from '../figure/axis.js';
import { isModulation } from '../axes/names.js';
import { clipped, node, segment } from '../figure/node.js';
import { formatNumber, formatQuantity } from '../figure/numbers.js';
import { text, textWidth } from '../figure/text.js';
import { INK } from '../figure/theme.js';
import type { Annotation } from './annotation.js';
import { interpolate, readCurve } from './curve-input.js';
import { dot, drawBand } from './draw-curve.js';
import type { Source } from './gather.js';
import { SWATCH } from './legend.js';
import type { SlicesOptions, ToleranceBand } from './options.js';
import { DOTTED } from './styles.js';

/** A point of a curve that is worth marking. */
export interface Landmark {
  x: number;
  y: number;
  /** As in 'MTF50 404'. */
  text: string;
}

export function mtf50Landmark(curve: Curve): Landmark | undefined {
  const x = curve.axis === 'frequency' && isModulation(curve.quantity) ? mtf50(curve) : undefined;
  return x === undefined ? undefined : { x, y: 0.5, text: `MTF50 ${formatNumber(x)}` };
}

/** The top of the parabola through the highest sample and its neighbours, or that sample where it lacks one. */
export function peakLandmark(curve: Curve): Landmark | undefined {
  const { coords, values } = curve;
  const i = maxIndex(values);
  if (i < 0) return undefined;
  const [before, after] = [i - 1, i + 1].map((k) => coords[k] - coords[i]);
  const [rise, fall] = [i - 1, i + 1].map((k) => (values[k] - values[i]) / (coords[k] - coords[i]));
  const shift = (rise * after - fall * before) / (2 * (rise - fall));
  // Rounding must not move the peak of a symmetric curve to 1e-16.
  const x = coords[i] + (Math.abs(shift) > 1e-6 * after ? shift : 0);
  return { x, y: interpolate(curve, x), text: `peak at ${formatNumber(x)}` };
}

/** A dot on a curve, with a line down to the axis. */
export function landmarkMarker({ x, y }: Landmark, color: string): Annotation {
  return {
    draw(plane) {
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

export function nyquistMarker(frequency: number, unit: string): Annotation {
  return {
    x: [frequency],
    sentence: `Nyquist frequency ${formatQuantity(frequency, unit)}.`,
    draw({ frame, x: axis }, fontSize) {
      if (!isWithin(frequency, axis.domain)) return [];
      const x = scaleOf(axis)(frequency);
      const side = x + 4 + textWidth('Nyquist', fontSize) < frame.x + frame.width ? 1 : -1;
      const d = segment(x, frame.y, x, frame.y + frame.height);
      return [
        node('path', { class: 'mtf-nyquist', d, stroke: INK, 'stroke-opacity': 0.7, 'stroke-dasharray': '8 3 2 3' }),
        text('Nyquist', x + 4 * side, frame.y + 1.3 * fontSize, { 'text-anchor': side > 0 ? 'start' : 'end' }),
      ];
    },
  };
}

/** One fixed band. `factor` takes its coordinates to the unit shown. */
export function toleranceBand({ coords, low, high }: ToleranceBand, factor: number): Annotation {
  const scaled = Float64Array.from(coords, (coord) => coord * factor);
  const given = { coords: scaled, values: low, band: { low, high }, axis: 'position', unit: '' };
  const curve = readCurve('tolerance', given as Curve);
  const swatch = node('rect', { x: -SWATCH / 2, y: -5, width: SWATCH, height: 10, fill: INK, opacity: 0.18 });
  return {
    y: [...Array.from(low), ...Array.from(high)],
    legend: [{ text: 'Tolerance', swatch: [swatch] }],
    // A hair off the frame, so that its clip does not take the id of the curves' own.
    draw: (plane) =>
      clipped({ ...plane.frame, x: plane.frame.x - 0.01 }, drawBand(curve, { color: INK, line: true }, plane)),
  };
}

/** The curves that the `diffractionLimit` option asks for: one for each cutoff in the figure. */
export function diffractionLimits(sources: Source[], asked: SlicesOptions['diffractionLimit']): Curve[] {
  if (!asked) return [];
  if (asked !== true && 'coords' in asked) return [readCurve('diffractionLimit', asked)];
  const { cutoff, obscuration } = asked === true ? ({} as Exclude<typeof asked, true>) : asked;
  const known = sources.flatMap(({ slice }) => (slice?.of === 'mtf' && slice.cutoff) || []);
  const cutoffs = cutoff === undefined ? [...new Set(known)] : [cutoff];
  if (cutoffs.length === 0) {
    throw invalidOption('diffractionLimit', asked, '{ cutoff } in cy/mm or a Curve, since the data has no cutoff');
  }
  const isTwoSided = sources.some(({ curve }) => curve.coords[0] < 0);
  return cutoffs.map((cutoff) => {
    const frequencies = isTwoSided ? Array.from({ length: 257 }, (_, i) => cutoff * (i / 128 - 1)) : undefined;
    // An Mtf does not know its aperture's shape, so the label says what was assumed.
    const assumed = asked === true ? ', clear circle' : '';
    const which = cutoffs.length > 1 ? `, ${formatQuantity(cutoff, 'cy/mm')}` : '';
    return { ...diffractionLimit({ cutoff, obscuration, frequencies }), label: `Diffraction limit${assumed}${which}` };
  });
}
