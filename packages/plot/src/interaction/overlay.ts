import { isWithin, scaleOf } from '../figure/axis.js';
import type { Figure } from '../figure/figure.js';
import { node, segment, type Box, type SvgNode } from '../figure/node.js';
import { INK } from '../figure/theme.js';
import { dot } from '../slices/draw-curve.js';
import type { Point } from './cursor.js';
import type { Reading } from './reading.js';

/** What is drawn over a figure while it is explored. It is apart from the figure, which need not be drawn again. */
export interface Overlay {
  nodes: SvgNode[];
  /** Where the read-out belongs, and the values that it has room for. */
  readout?: { at: Point; values: Reading['values']; more: number };
}

const MAX_ROWS = 8;

/** A white line with a dark edge shows on every colour of a map. */
function outlined(d: string): SvgNode[] {
  return [
    node('path', { d, fill: 'none', stroke: '#000', 'stroke-opacity': 0.45, 'stroke-width': 3 }),
    node('path', { d, fill: 'none', stroke: '#fff' }),
  ];
}

/** The crosshair for a reading, and the box that is being dragged out for a zoom. */
export function drawOverlay(figure: Figure, reading: Reading | null, selection?: Box | null): Overlay {
  const { plane } = figure;
  if (selection) {
    const { x, y, width, height } = selection;
    const shade = node('rect', { ...selection, fill: INK, opacity: 0.12 });
    return { nodes: [shade, ...outlined(`M${x},${y}h${width}v${height}h${-width}Z`)] };
  }
  if (!plane || !reading) return { nodes: [] };
  const { frame } = plane;
  const [left, right, top, bottom] = [frame.x, frame.x + frame.width, frame.y, frame.y + frame.height];
  const [x, toY] = [scaleOf(plane.x)(reading.x), scaleOf(plane.y)];
  const { values } = reading;
  if (figure.grid) {
    const y = toY(reading.y ?? 0);
    // The arms stop short, so that the sample that is read stays in sight.
    const arms = [
      segment(left, y, Math.max(left, x - 5), y),
      segment(Math.min(right, x + 5), y, right, y),
      segment(x, top, x, Math.max(top, y - 5)),
      segment(x, Math.min(bottom, y + 5), x, bottom),
    ];
    return { nodes: outlined(arms.join('')), readout: { at: [x, y], values, more: 0 } };
  }

  const followed = values.find(({ label }) => label === reading.curve) ?? values[0];
  const gap = ({ value }: Reading['values'][number]): number => Math.abs(value - followed.value);
  const rows = Math.max(1, Math.min(MAX_ROWS, Math.floor(frame.height / (1.4 * figure.fontSize)) - 3));
  const nearest = new Set([followed, ...[...values].sort((a, b) => gap(a) - gap(b))]);
  const kept = [...nearest].slice(0, rows);
  const listed = values.filter((value) => kept.includes(value));
  const inView = listed.filter(({ value }) => isWithin(value, plane.y.domain));
  const y = inView.includes(followed) ? toY(followed.value) : undefined;
  const hairs = segment(x, top, x, bottom) + (y === undefined ? '' : segment(left, y, right, y));
  return {
    nodes: [
      node('path', { d: hairs, stroke: INK, 'stroke-opacity': 0.45 }),
      ...inView.map((row) => node('path', { d: dot(x, toY(row.value), row === followed ? 4.5 : 3), fill: row.color })),
    ],
    readout: { at: [x, y ?? top], values: listed, more: values.length - listed.length },
  };
}
