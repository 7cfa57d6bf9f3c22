import { checkChoice, checkFinite, checkRange, invalidOption, unitFactor } from '@mtf-kit/core';
import { isWithin, scaleOf, type Axis } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import { dot, node, segment, type Box, type SvgNode } from '../figure/node.js';
import { checkAll, checkEach, checkText, type Check } from '../figure/options.js';
import { shorten, text, textWidth } from '../figure/text.js';
import { INK, outlined } from '../figure/theme.js';
import type { Words } from '../figure/words.js';
import { frequencyScale, type UnitOptions } from './units.js';

/** Two ends, in either order. An infinite one reaches the frame. */
type Span = readonly [number, number] | readonly number[];

interface MarkStyle {
  /** Always text, never markup. */
  label?: string;
  /** Any CSS colour. Default: that of the text, and white on a map. */
  color?: string;
  /** The unit of `x`, for a mark that must stay put when the figure's `unit` changes. Default: the unit shown. */
  unit?: string;
}

/** Something of the caller's own, drawn in the units of the axes. A mark moves no axis, and is cut off at the frame. */
export type Mark = MarkStyle &
  (
    | { type: 'rule'; x?: number; y?: number; dash?: string }
    | { type: 'area'; x?: Span; y?: Span; opacity?: number }
    | { type: 'text'; x: number; y: number; label: string }
    | { type: 'point'; x: number; y: number }
  );

/** From a label to its mark, in pixels. */
const LABEL_GAP = 4;
const POINT_RADIUS = 3.5;

function checkSpan(name: string, value: unknown): void {
  const isEnd = (end: unknown): boolean => typeof end === 'number' && !Number.isNaN(end);
  if (!Array.isArray(value) || value.length !== 2 || !value.every(isEnd))
    throw invalidOption(name, value, '[from, to]');
}

const MARK_CHECKS: Record<Mark['type'], Record<string, Check>> = {
  rule: { x: checkFinite, y: checkFinite, dash: checkText },
  area: { x: checkSpan, y: checkSpan, opacity: (name, value) => checkRange(name, value, 0, 1) },
  text: { x: checkFinite, y: checkFinite },
  point: { x: checkFinite, y: checkFinite },
};

export function checkMarks(name: string, marks: unknown): void {
  checkEach(name, marks, (path, given) => {
    const mark = given as Mark;
    const type = checkChoice(`${path}.type`, mark?.type, ['rule', 'area', 'text', 'point']);
    const shared = { type: checkText, label: checkText, color: checkText, unit: checkText };
    checkAll(path, mark, { ...shared, ...MARK_CHECKS[type] }, `${path}.`);
    if (type === 'text') checkText(`${path}.label`, mark.label);
    if (type === 'text' || type === 'point') {
      for (const key of ['x', 'y'] as const) checkFinite(`${path}.${key}`, mark[key]);
    } else if (mark.x === undefined && mark.y === undefined) {
      throw invalidOption(`${path}.x or ${path}.y`, undefined, 'given');
    } else if (type === 'rule' && mark.x !== undefined && mark.y !== undefined) {
      throw invalidOption(`${path}.y`, mark.y, 'left out of a rule that has an x');
    }
  });
}

/** The pixels, ascending, of the part of a value or a span that is in view. No span means the whole axis. */
export function pixelsInView(axis: Axis, given: number | Span = axis.domain): [number, number] | undefined {
  const ends = [given].flat();
  const [low, high] = [Math.max(axis.domain[0], Math.min(...ends)), Math.min(axis.domain[1], Math.max(...ends))];
  if (low > high && !ends.some((end) => isWithin(end, axis.domain))) return undefined;
  const [from, to] = [low, high].map(scaleOf(axis));
  return [Math.min(from, to), Math.max(from, to)];
}

/** Where a mark's label would best go: the left of its text, and its middle. `box` is the mark's own. */
function labelPlace(mark: Mark, box: Box, size: Pick<Box, 'width' | 'height'>, frame: Box): [number, number] {
  const { width, height } = size;
  if (mark.type === 'text') return [box.x - width / 2, box.y];
  if (mark.type === 'area') return [box.x + (box.width - width) / 2, box.y + height / 2 + 2];
  if (mark.type === 'rule' && mark.y !== undefined) {
    const side = box.y - height < frame.y ? 1 : -1;
    return [box.x + box.width - LABEL_GAP - width, box.y + (side * height) / 2];
  }
  const gap = LABEL_GAP + (mark.type === 'point' ? POINT_RADIUS : 0);
  const left = box.x + gap + width < frame.x + frame.width ? box.x + gap : box.x - gap - width;
  return [left, mark.type === 'point' ? box.y - height / 3 : box.y + height / 2 + 2];
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Keeps a label in the frame, and moves it down past any label that is there already. */
function settle(wanted: Box, frame: Box, taken: Box[]): Box {
  const bottom = frame.y + frame.height - wanted.height;
  const box = {
    ...wanted,
    x: Math.max(frame.x + 2, Math.min(wanted.x, frame.x + frame.width - wanted.width - 2)),
    y: Math.max(frame.y, Math.min(wanted.y, bottom)),
  };
  while (box.y + box.height <= bottom && taken.some((other) => overlap(box, other))) box.y += box.height;
  taken.push(box);
  return box;
}

function drawShape(mark: Mark, box: Box, color: string, isOnMap: boolean): SvgNode[] {
  if (mark.type === 'text') return [];
  if (mark.type === 'area')
    return [node('rect', { ...box, fill: color, opacity: mark.opacity ?? (isOnMap ? 0.3 : 0.1) })];
  if (mark.type === 'point') {
    return [node('path', { d: dot(box.x, box.y, POINT_RADIUS), fill: color, stroke: isOnMap ? '#000' : undefined })];
  }
  const d = segment(box.x, box.y, box.x + box.width, box.y + box.height);
  const { dash = '4 3' } = mark;
  return isOnMap
    ? outlined(d, { color, dash })
    : [node('path', { d, stroke: color, 'stroke-opacity': 0.8, 'stroke-dasharray': dash || undefined })];
}

/**
 * Draws the marks that are in view. `under` holds the areas, which go beneath curves, and `over` all the rest.
 * A mark's `class` is 'mtf-mark' unless it has one of its own.
 */
export function drawMarks(
  marks: readonly (Mark & { class?: string })[],
  plane: Plane,
  { fontSize, options, isOnMap = false }: { fontSize: number; options: UnitOptions; isOnMap?: boolean },
): { under: SvgNode[]; over: SvgNode[] } {
  const { frame } = plane;
  const [under, over, taken]: [SvgNode[], SvgNode[], Box[]] = [[], [], []];
  for (const mark of marks) {
    const factor = unitFactor(mark.unit ?? plane.x.unit, plane.x.unit, frequencyScale(options));
    const scaled = (given: Mark['x'], by: number): number[] | undefined =>
      given === undefined ? undefined : [given].flat().map((end) => end * by);
    const across = pixelsInView(plane.x, scaled(mark.x, factor));
    const up = pixelsInView(plane.y, scaled(mark.y, plane.x.name === plane.y.name ? factor : 1));
    if (!across || !up) continue;

    const box = { x: across[0], y: up[0], width: across[1] - across[0], height: up[1] - up[0] };
    const { color = isOnMap ? '#fff' : INK } = mark;
    const shape = drawShape(mark, box, color, isOnMap).map((drawn) => ({
      ...drawn,
      attributes: { class: mark.class ?? 'mtf-mark', ...drawn.attributes },
    }));
    (mark.type === 'area' ? under : over).push(...shape);
    if (!mark.label) continue;

    const label = shorten(mark.label, frame.width - 2 * LABEL_GAP, fontSize);
    const size = { width: textWidth(label, fontSize), height: 1.4 * fontSize };
    const [x, middle] = labelPlace(mark, box, size, frame);
    const place = settle({ x, y: middle - size.height / 2, ...size }, frame, taken);
    if (isOnMap)
      over.push(node('rect', { ...place, x: place.x - 2, width: place.width + 4, rx: 3, fill: '#000', opacity: 0.55 }));
    over.push(
      text(label, place.x + place.width / 2, place.y + 1.05 * fontSize, { 'text-anchor': 'middle', fill: color }),
    );
  }
  return { under, over };
}

/** The labels of marks, as a sentence of a figure's summary. */
export function describeMarks(marks: readonly Mark[], words: Words): string[] {
  const labels = marks.flatMap(({ label }) => label || []);
  return labels.length > 0 ? [words.say('summaryOfMarks', { labels: labels.join(', ') })] : [];
}
