import type { Curve } from '@mtf-kit/core';
import { bisectLeft, bisectRight, range } from 'd3-array';
import { area, line } from 'd3-shape';
import { isWithin, scaleOf, type Axis } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import { dot, node, roundPixel, type SvgNode } from '../figure/node.js';
import { cautionSign } from '../figure/theme.js';
import type { Style } from './styles.js';

/** Renderers lose their precision past this many pixels. */
const FAR = 1e6;
/** A curve with a warning is this pale. */
export const DOUBTFUL_OPACITY = 0.5;

/** From values to pixels. What a log axis cannot show gives NaN. */
function placer(axis: Axis): (value: number) => number {
  const scale = scaleOf(axis);
  return (value) => (axis.scale === 'log' && value <= 0 ? NaN : Math.max(-FAR, Math.min(FAR, scale(value))));
}

/** The indices of the points in view, and of one more on each side. */
function indicesInView(coords: Float64Array, { domain }: Axis): number[] {
  const end = Math.min(coords.length, bisectRight(coords, domain[1]) + 1);
  return range(Math.max(0, bisectLeft(coords, domain[0]) - 1), end);
}

/** Of the points that fall in one column of pixels, keeps the first, the last, the lowest and the highest. */
function thin(points: [number, number][]): [number, number][] {
  const kept: [number, number][] = [];
  const isGap = ([x, y]: [number, number]): boolean => Number.isNaN(x + y);
  for (let start = 0, end = 1; start < points.length; start = end++) {
    const first = points[start];
    let [low, high] = [start, start];
    for (; end < points.length; end++) {
      const point = points[end];
      if (Math.floor(point[0]) !== Math.floor(first[0]) || isGap(point) !== isGap(first)) break;
      if (point[1] < points[low][1]) low = end;
      if (point[1] > points[high][1]) high = end;
    }
    for (const i of new Set([start, Math.min(low, high), Math.max(low, high), end - 1])) kept.push(points[i]);
  }
  return kept;
}

/** A line and its dots, in a curve's style. Sagittal dots are hollow, as their lines are dashed. */
export function styled(path: string, centres: [number, number][], style: Style): SvgNode[] {
  const { color, dash, lineWidth } = style;
  const dots = centres.map(([x, y]) => dot(x, y, 1.25 + 0.75 * lineWidth)).join('');
  const stroke = { stroke: color, 'stroke-width': lineWidth, 'stroke-dasharray': dash || undefined };
  return [
    ...(style.line ? [node('path', { d: path, fill: 'none', ...stroke, 'stroke-linejoin': 'round' })] : []),
    ...(dots ? [node('path', { d: dots, fill: dash ? 'none' : color, stroke: color, 'stroke-width': 1.2 })] : []),
  ];
}

export function drawCurve({ coords, values }: Curve, style: Style, plane: Plane): SvgNode[] {
  const [toX, toY] = [placer(plane.x), placer(plane.y)];
  const all = indicesInView(coords, plane.x).map((i): [number, number] => [toX(coords[i]), toY(values[i])]);
  const points = style.line && all.length > 4 * plane.frame.width ? thin(all) : all;
  const isDrawn = (point?: [number, number]): boolean => !!point && !Number.isNaN(point[0] + point[1]);
  const path = line().defined(isDrawn).digits(2)(points) ?? '';
  // A point with a gap on each side has no line to show it.
  const marked = points.filter(
    (point, i) => isDrawn(point) && (style.points || !(isDrawn(points[i - 1]) || isDrawn(points[i + 1]))),
  );
  return styled(path, marked, style);
}

/** Caution signs for a doubtful curve: one at the fraction `along` of its line, or one at each point if it has no line. */
export function drawDoubt({ coords, values }: Curve, style: Style, { x, y }: Plane, along: number): SvgNode[] {
  const [toX, toY] = [scaleOf(x), scaleOf(y)];
  const inView = range(coords.length).filter((i) => isWithin(coords[i], x.domain) && isWithin(values[i], y.domain));
  if (!style.line) return inView.map((i) => cautionSign(toX(coords[i]) + 7, toY(values[i]) - 7, 0.7));
  // The tail of an MTF lies on the axis, where all the curves meet, so the signs keep to the first half.
  const i = inView.at(Math.floor((x.name === 'frequency' ? 0.5 : 1) * along * inView.length));
  return i === undefined ? [] : [cautionSign(toX(coords[i]), toY(values[i]))];
}

/** A curve's band: a shaded area, or error bars where its points are not joined. */
export function drawBand({ coords, band }: Curve, style: Pick<Style, 'color' | 'line'>, plane: Plane): SvgNode[] {
  if (!band) return [];
  const [toX, toY] = [placer(plane.x), placer(plane.y)];
  // A band that reaches 0 runs off the bottom of a log axis.
  const toLow = (value: number): number => (plane.y.scale === 'log' && value <= 0 ? plane.y.pixels[0] + 9 : toY(value));
  const spans = indicesInView(coords, plane.x).map((i) => [toX(coords[i]), toLow(band.low[i]), toY(band.high[i])]);
  const isDrawn = ([x, low, high]: number[]): boolean => !Number.isNaN(x + low + high);
  if (style.line && coords.length > 1) {
    const shape = area<number[]>(
      ([x]) => x,
      ([, low]) => low,
      ([, , high]) => high,
    );
    return [node('path', { d: shape.defined(isDrawn).digits(2)(spans) ?? '', fill: style.color, opacity: 0.18 })];
  }
  const bars = spans.filter(isDrawn).map((span) => span.map(roundPixel));
  const d = bars.map(([x, low, high]) => `M${x},${low}m-3,0h6h-3V${high}h-3h6`).join('');
  return [node('path', { d, fill: 'none', stroke: style.color })];
}
