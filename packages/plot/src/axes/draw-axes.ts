import type { Plane } from '../figure/figure.js';
import { node, roundPixel, segment, type Box, type SvgNode } from '../figure/node.js';
import { PADDING, type Page } from '../figure/page.js';
import { shorten, text, textWidth } from '../figure/text.js';
import { GRID, INK } from '../figure/theme.js';
import { scaleOf, type Axis } from '../figure/axis.js';
import { decadeValues, fittingTicks, ticksWidth, tickText, tickWidth, type Tick, type TickedAxis } from './ticks.js';

export const TICK_LENGTH = 4;
/** From the frame to the tick labels. */
export const TICK_SPACE = 7;

/** How a figure's text is set. */
export type Lettering = Pick<Page, 'fontSize' | 'words'>;

/** The ticks of a vertical axis that is `height` pixels long. */
export function verticalTicks(axis: TickedAxis, height: number, { fontSize, words }: Lettering): Tick[] {
  const place = scaleOf({ ...axis, pixels: [0, height] });
  return fittingTicks(axis, height / (4.2 * fontSize), words, place, () => 1.4 * fontSize);
}

/** The ticks of a horizontal axis that is `width` pixels long. */
export function horizontalTicks(axis: TickedAxis, width: number, { fontSize, words }: Lettering): Tick[] {
  const gap = (a: Tick, b: Tick): number => (tickWidth(a, fontSize) + tickWidth(b, fontSize)) / 2 + fontSize / 2;
  return fittingTicks(axis, width / (5.5 * fontSize), words, scaleOf({ ...axis, pixels: [0, width] }), gap);
}

/** The room that a vertical axis takes beside the frame, out to the figure's edge. */
export function sideMargin(ticks: Tick[], fontSize: number): number {
  return Math.round(PADDING + 1.5 * fontSize + ticksWidth(ticks, fontSize) + TICK_SPACE);
}

/** The room that the horizontal axis takes under the frame. */
export function bottomMargin(fontSize: number): number {
  return Math.round(TICK_SPACE + 2.6 * fontSize);
}

/** A label that reads upwards, centred beside a frame, with its baseline at `x`. */
export function sideLabel(label: string, x: number, frame: Box, fontSize: number): SvgNode {
  const room = frame.height + bottomMargin(fontSize);
  // One that is longer than the frame runs down beside the other axis, where there is room.
  const middle = frame.y + Math.max(frame.height, Math.min(room, textWidth(label, fontSize))) / 2;
  const transform = `translate(${roundPixel(x)},${roundPixel(middle)}) rotate(-90)`;
  return text(shorten(label, room, fontSize), 0, 0, { transform, 'text-anchor': 'middle' });
}

function minorValues({ scale, domain }: Axis): number[] {
  return scale === 'log' && domain[1] < 1e9 * domain[0] ? decadeValues(domain, [1, 2, 3, 4, 5, 6, 7, 8, 9]) : [];
}

/** The grid lines, which go under the data, and the frame, ticks and labels, which go over it. `side` is what the y label stands beside. */
export function drawAxes(
  { frame, x, y }: Plane,
  yTicks: Tick[],
  page: Page,
  side: Box = frame,
): { grid: SvgNode; axes: SvgNode } {
  const { width, fontSize } = page;
  const [toX, toY] = [scaleOf(x), scaleOf(y)];
  const [left, right, top, bottom] = [frame.x, frame.x + frame.width, frame.y, frame.y + frame.height];
  const xTicks = horizontalTicks(x, frame.width, page);
  const [xValues, yValues] = [xTicks, yTicks].map((ticks) => ticks.map(({ value }) => value));
  const uprights = (values: number[], from: number, to: number): string =>
    values.map((value) => segment(toX(value), from, toX(value), to)).join('');
  const levels = (values: number[], from: number, to: number): string =>
    values.map((value) => segment(from, toY(value), to, toY(value))).join('');

  const marks =
    uprights(xValues, bottom, bottom + TICK_LENGTH) +
    levels(yValues, left - TICK_LENGTH, left) +
    uprights(minorValues(x), bottom, bottom + TICK_LENGTH / 2) +
    levels(minorValues(y), left - TICK_LENGTH / 2, left);
  const xLabels = xTicks
    .filter((tick) => toX(tick.value) + tickWidth(tick, fontSize) / 2 <= width)
    .map((tick) => tickText(tick, toX(tick.value), bottom + TICK_SPACE + 0.9 * fontSize, fontSize));
  const yLabels = yTicks.map((tick) => tickText(tick, left - TICK_SPACE, toY(tick.value) + 0.35 * fontSize, fontSize));
  const middle = (left + right) / 2;
  const xTitle = shorten(x.label, 2 * Math.min(middle, width - middle), fontSize);

  return {
    grid: node('path', {
      d: uprights(xValues, top, bottom) + levels(yValues, left, right),
      fill: 'none',
      stroke: GRID,
      'stroke-opacity': 0.13,
    }),
    axes: node('g', { class: 'mtf-axes' }, [
      node('g', { fill: 'none', stroke: INK, 'stroke-opacity': 0.75 }, [
        node('rect', { ...frame }),
        node('path', { d: marks }),
      ]),
      node('g', { 'text-anchor': 'middle' }, [...xLabels, text(xTitle, middle, bottom + TICK_SPACE + 2.25 * fontSize)]),
      node('g', { 'text-anchor': 'end' }, yLabels),
      sideLabel(y.label, left - sideMargin(yTicks, fontSize) + PADDING + 0.9 * fontSize, side, fontSize),
    ]),
  };
}
