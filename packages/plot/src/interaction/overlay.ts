import { isWithin, scaleOf } from '../figure/axis.js';
import type { Figure } from '../figure/figure.js';
import { dot, node, segment, type Box, type SvgNode } from '../figure/node.js';
import { text, textWidth } from '../figure/text.js';
import { INK, outlined } from '../figure/theme.js';
import type { Point } from './cursor.js';
import type { Reading, ReadingTable, ReadValue } from './reading.js';

/** What is drawn over a figure while it is explored. It is apart from the figure, which need not be drawn again. */
export interface Overlay {
  nodes: SvgNode[];
  /**
   * Where the read-out belongs, and the values that it has room for. `table` is the reading's, cut to the same values,
   * and `more` counts the values left out.
   */
  readout?: { at: Point; values: ReadValue[]; table?: ReadingTable; more: number };
}

const MAX_ROWS = 8;
/** From a value to the crosshair, in pixels. */
const LABEL_GAP = 8;

/** A line of text beside the point (x, y), inside the frame, in the colours of a read-out. */
function tag(content: string, [x, y]: Point, frame: Box, fontSize: number, color?: string): SvgNode[] {
  const [width, height] = [textWidth(content, fontSize) + 4, 1.25 * fontSize];
  const beside = x + LABEL_GAP + width <= frame.x + frame.width ? x + LABEL_GAP : x - LABEL_GAP - width;
  const left = Math.max(frame.x, beside);
  const fill = 'var(--mtf-readout-background, #20242c)';
  return [
    node('rect', {
      x: left,
      y: y - height / 2,
      width,
      height,
      rx: 2,
      fill,
      opacity: 0.9,
      stroke: color,
      'stroke-width': 1.5,
    }),
    text(content, left + width / 2, y + 0.35 * fontSize, {
      'text-anchor': 'middle',
      'font-size': fontSize,
      fill: 'var(--mtf-readout-text, #fff)',
    }),
  ];
}

/** Moves heights apart, in their order, until each is `step` from the next and all lie between `top` and `bottom`. */
function spread(heights: number[], step: number, top: number, bottom: number): number[] {
  const order = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const moved = [...heights];
  let limit = top - step;
  for (const i of order) moved[i] = limit = Math.max(moved[i], limit + step);
  limit = bottom + step;
  for (const i of order.reverse()) moved[i] = limit = Math.min(moved[i], limit - step);
  return moved;
}

/** The rows that a read-out has room for: the followed curve's, failing ones, and then the nearest in value. */
function fittingRows(rows: ReadValue[][], followed: ReadValue | undefined, count: number): ReadValue[][] {
  const rank = (value: ReadValue): number => (value === followed ? 0 : value.failing ? 1 : 2);
  const gap = ({ value }: ReadValue): number => Math.abs(value - (followed?.value ?? 0));
  const least = (row: ReadValue[], of: (value: ReadValue) => number): number => Math.min(...row.map(of));
  const kept = [...rows]
    .sort((a, b) => least(a, rank) - least(b, rank) || least(a, gap) - least(b, gap))
    .slice(0, count);
  return rows.filter((row) => kept.includes(row));
}

/**
 * The crosshair for a reading, and the box that is being dragged out for a zoom. With `labelled`, the place and the
 * values are written beside the crosshair, for a figure that shows no read-out.
 */
export function drawOverlay(
  figure: Figure,
  reading: Reading | null,
  selection?: Box | null,
  { labelled = false }: { labelled?: boolean } = {},
): Overlay {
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
  const { values, table, place } = reading;
  const size = 0.9 * figure.fontSize;
  const step = 1.35 * size;
  const placeTag = labelled ? tag(place, [x, bottom - step / 2 - 1], frame, size) : [];
  if (figure.grid) {
    const y = toY(reading.y ?? 0);
    // The arms stop short, so that the sample that is read stays in sight.
    const arms = [
      segment(left, y, Math.max(left, x - 5), y),
      segment(Math.min(right, x + 5), y, right, y),
      segment(x, top, x, Math.max(top, y - 5)),
      segment(x, Math.min(bottom, y + 5), x, bottom),
    ];
    const [height] = spread([y - step], step, top + step / 2, bottom - 1.5 * step);
    const tags = labelled ? [...placeTag, ...tag(values[0].text, [x, height], frame, size)] : [];
    return { nodes: [...outlined(arms.join('')), ...tags], readout: { at: [x, y], values, more: 0 } };
  }

  const followed = values.find(({ label }) => label === reading.curve) ?? values[0];
  const count = Math.max(1, Math.min(MAX_ROWS, Math.floor(frame.height / (1.4 * figure.fontSize)) - 3));
  const rows = table?.rows.map(({ cells }) => cells.flatMap((cell) => cell ?? [])) ?? values.map((value) => [value]);
  const kept = new Set(fittingRows(rows, followed, count).flat());
  const listed = values.filter((value) => kept.has(value));
  const inView = listed.filter(({ value }) => isWithin(value, plane.y.domain));
  const y = inView.includes(followed) ? toY(followed.value) : undefined;
  const hairs = segment(x, top, x, bottom) + (y === undefined ? '' : segment(left, y, right, y));

  const room = labelled ? Math.max(1, Math.floor(frame.height / step) - 1) : 0;
  const tagged = fittingRows(
    inView.map((value) => [value]),
    followed,
    room,
  ).flat();
  const heights = spread(
    tagged.map(({ value }) => toY(value)),
    step,
    top + step / 2,
    bottom - 1.5 * step - 1,
  );
  return {
    nodes: [
      node('path', { d: hairs, stroke: INK, 'stroke-opacity': 0.45 }),
      ...inView.map((row) => node('path', { d: dot(x, toY(row.value), row === followed ? 4.5 : 3), fill: row.color })),
      ...placeTag,
      ...tagged.flatMap((value, i) => tag(value.text, [x, heights[i]], frame, size, value.color)),
    ],
    readout: {
      at: [x, y ?? top],
      values: listed,
      ...(table && { table: { ...table, rows: table.rows.filter((_, i) => kept.has(rows[i][0])) } }),
      more: values.length - listed.length,
    },
  };
}
