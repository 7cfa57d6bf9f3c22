import { range } from 'd3-array';
import { sideLabel, TICK_LENGTH, TICK_SPACE, verticalTicks, type Lettering } from '../axes/draw-axes.js';
import { decadeValues, tickAt, ticksWidth, tickText, type Tick } from '../axes/ticks.js';
import { node, segment, type Box, type SvgNode } from '../figure/node.js';
import { INK } from '../figure/theme.js';
import { colorFraction, type ColorScale } from './color-scale.js';
import { colorAt } from './colormaps.js';

const STOPS = 32;

/** Round values along a bar `height` pixels tall, none of whose labels touch. */
export function colorBarTicks(scale: ColorScale, height: number, page: Lettering): Tick[] {
  const { fontSize, words } = page;
  const { format } = scale;
  const even = verticalTicks({ domain: scale.range, scale: scale.log ? 'log' : 'linear', format }, height, page);
  if (scale.log || scale.power === 1) return even;
  // A power below 1 stretches the low end, which leaves room for smaller values there.
  const step = even[0]?.value === 0 && even[1]?.value;
  const smaller = step ? [[1], [5]].flatMap((multiples) => decadeValues([step / 1000, step], multiples).reverse()) : [];
  const labelled = (value: number): Tick =>
    format ? { value, label: words.number(value, format) } : tickAt(value, words);
  const kept: Tick[] = [];
  const place = ({ value }: Tick): number => height * colorFraction(scale, value);
  for (const [i, tick] of [...even.slice(0, 1), ...even.slice(1).reverse(), ...smaller.map(labelled)].entries()) {
    const gap = (i < even.length ? 1.4 : 2) * fontSize;
    if (kept.every((other) => Math.abs(place(other) - place(tick)) >= gap && !(format && other.label === tick.label)))
      kept.push(tick);
  }
  return kept;
}

/** The room that a colour bar takes, from the edge of the map to the far side of its label. */
export function colorBarWidth(ticks: Tick[], fontSize: number): number {
  return Math.round(3.3 * fontSize + TICK_SPACE + ticksWidth(ticks, fontSize));
}

/** A colour bar to the right of `frame`. Its colours run evenly, and its ticks stand at true values. */
export function drawColorBar(scale: ColorScale, ticks: Tick[], label: string, frame: Box, fontSize: number): SvgNode {
  const bar = { ...frame, x: frame.x + frame.width + Math.round(0.8 * fontSize), width: Math.round(fontSize) };
  const right = bar.x + bar.width;
  const place = ({ value }: Tick): number => bar.y + bar.height * (1 - colorFraction(scale, value));
  const [from, to] = scale.part ?? [0, 1];
  const id = `ramp-${scale.colormap}${scale.part ? '-part' : ''}`;
  const stops = range(STOPS + 1).map((i) =>
    node('stop', {
      offset: `${(100 * i) / STOPS}%`,
      'stop-color': colorAt(scale.colormap, from + ((to - from) * i) / STOPS),
    }),
  );
  const outline = { stroke: INK, 'stroke-opacity': 0.75 };
  const marks = ticks.map((tick) => segment(right, place(tick), right + TICK_LENGTH, place(tick))).join('');
  return node('g', { class: 'mtf-color-bar' }, [
    node('defs', {}, [node('linearGradient', { id, x1: 0, y1: 1, x2: 0, y2: 0 }, stops)]),
    node('rect', { ...bar, fill: `url(#${id})`, ...outline }),
    node('path', { d: marks, ...outline }),
    ...ticks.map((tick) => tickText(tick, right + TICK_SPACE, place(tick) + 0.35 * fontSize, fontSize)),
    sideLabel(label, frame.x + frame.width + colorBarWidth(ticks, fontSize) - 0.25 * fontSize, frame, fontSize),
  ]);
}
