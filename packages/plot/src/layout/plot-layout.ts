import { invalidOption } from '@mtf-kit/core';
import type { LayoutLine, LensLayout } from '@mtf-kit/rays';
import { line } from 'd3-shape';
import { bottomMargin, drawAxes, sideMargin, verticalTicks } from '../axes/draw-axes.js';
import { colorAt } from '../color/colormaps.js';
import { finiteRange, scaleOf, type Axis, type Range } from '../figure/axis.js';
import type { Figure, Plane } from '../figure/figure.js';
import { node, segment, type SvgNode } from '../figure/node.js';
import { checkFigureOptions, type FigureOptions } from '../figure/options.js';
import { finishFigure, PADDING, planPage } from '../figure/page.js';
import { INK, PALETTE_SIZE, paletteColor } from '../figure/theme.js';
import { drawLegend, fitLegend, planLegend, SWATCH, type Legend } from '../slices/legend.js';

const DEFAULT_WIDTH = 640;
/** The least and greatest height of the frame that is chosen unasked, in font sizes. The second is that of a plot of curves. */
const FRAME_HEIGHTS = [10, 25];
/** The drawing fills at most this share of the frame. */
const FILL = 0.94;
/** A legend may take these shares of the height that is left for it and the frame: at will, and at most. */
const LEGEND_SHARES = [0.25, 0.4];
const GLASS = 'var(--mtf-glass, #56b4e9)';

/** Lays out a lens's cross-section to scale, with the chief and marginal rays of each field. */
export function plotLayout(layout: LensLayout, options: FigureOptions = {}): Figure {
  checkFigureOptions('plotLayout', options, {});
  if ((layout as Partial<LensLayout> | undefined)?.kind !== 'layout') {
    throw invalidOption('layout', layout, 'the layout of a lens file, or what traceLens(prescription).layout() gives');
  }
  const { elements, mirrors, stops, image, fields } = layout;
  const page = planPage(options, DEFAULT_WIDTH, layout.warnings);
  const { width, fontSize, words } = page;
  const points = [...elements, ...mirrors.flat(), ...stops, image, ...fields.flatMap(({ rays }) => rays)].flat();
  const [zs, ys] = [0, 1].map((k): Range => finiteRange([points.map((point) => point[k])]) ?? [0, 1]);
  const [length, breadth] = [zs, ys].map(([low, high]) => (high - low) / FILL);

  const colors = fields.map((_, k) => fieldColor(k, fields.length));
  const entries = fields.map(({ label, rays }, k) => ({
    text: label,
    swatch: [node('path', { d: segment(-SWATCH / 2, 0, SWATCH / 2, 0), stroke: colors[k], 'stroke-width': 1.75 })],
    ...(rays.length === 0 && { signs: ['caution' as const] }),
  }));
  const wholeLegend: Legend = { entries, keys: [], flows: true };

  const top = page.top + Math.round(fontSize / 2) + 0.5;
  const around = top + bottomMargin(fontSize) + PADDING + 0.5;
  const [lowest, highest] = FRAME_HEIGHTS.map((size) => size * fontSize);
  const suited = Math.round(Math.min(Math.max((0.9 * width * breadth) / length, lowest), highest));
  const naturalHeight = around + suited + planLegend(wholeLegend, page).height;
  const { height = naturalHeight + page.notesHeight } = options;
  const room = Math.round(height - page.notesHeight - around);
  const legend = fitLegend(wholeLegend, page, [LEGEND_SHARES[0] * room, LEGEND_SHARES[1] * room], 0);
  const frameHeight = Math.max(1, room - legend.height);

  const axisOf = (name: 'z' | 'y', [low, high]: Range, span: number, pixels: Range): Axis => ({
    name: 'position',
    unit: 'mm',
    label: words.label(name, 'mm'),
    scale: 'linear',
    domain: [(low + high - span) / 2, (low + high + span) / 2],
    pixels,
  });
  const planeFrom = (left: number): Plane => {
    const frame = { x: left, y: top, width: Math.max(1, Math.round(width - left - 2 * PADDING)), height: frameHeight };
    const perPixel = Math.max(length / frame.width, breadth / frame.height);
    const x = axisOf('z', zs, perPixel * frame.width, [left, left + frame.width]);
    const y = axisOf('y', ys, perPixel * frame.height, [top + frame.height, top]);
    return { frame, x, y, home: { x: x.domain, y: y.domain }, zoomed: false, equalAspect: true };
  };
  // The margin depends on the ticks, and the ticks on the scale that the margin leaves.
  const plane = planeFrom(sideMargin(verticalTicks(planeFrom(0).y, frameHeight, page), fontSize) + 0.5);
  const { grid, axes } = drawAxes(plane, verticalTicks(plane.y, frameHeight, page), page);
  const { drawing } = drawLegend(legend, top + frameHeight + bottomMargin(fontSize) + 0.5, plane.frame, page);

  const counts = {
    elements: elements.length,
    mirrors: mirrors.length,
    fields: fields.map(({ label }) => label).join(', '),
  };
  return finishFigure(page, {
    kind: 'layout',
    height,
    naturalHeight,
    nodes: [grid, axes, drawLens(layout, colors, plane), drawing],
    summary: words.say('summaryOfLayout', counts),
  });
}

/** As in a plot of the fields' curves: the palette, and past it a colour map. */
function fieldColor(index: number, count: number): string {
  if (count > PALETTE_SIZE + 1) return colorAt('viridis', 0.22 + (0.68 * index) / (count - 1));
  return index < PALETTE_SIZE ? paletteColor(index) : INK;
}

function drawLens({ elements, mirrors, stops, image, fields }: LensLayout, colors: string[], plane: Plane): SvgNode {
  const [toX, toY] = [scaleOf(plane.x), scaleOf(plane.y)];
  const through = line<LayoutLine[number]>(
    ([z]) => toX(z),
    ([, y]) => toY(y),
  ).digits(2);
  const pathOf = (lines: readonly LayoutLine[]): string => lines.map((points) => through(points)).join('');
  const glass = { class: 'mtf-element', fill: GLASS, 'fill-opacity': 0.25, 'stroke-opacity': 0.85 };
  return node('g', { fill: 'none', stroke: INK, 'stroke-linejoin': 'round' }, [
    ...elements.map((outline) => node('path', { ...glass, d: `${pathOf([outline])}Z` })),
    ...fields.map(({ rays }, k) => node('path', { class: 'mtf-rays', d: pathOf(rays), stroke: colors[k] })),
    node('path', { class: 'mtf-mirrors', d: pathOf(mirrors.flat()), 'stroke-width': 3 }),
    node('path', { class: 'mtf-stops', d: pathOf(stops), 'stroke-width': 2 }),
    node('path', { class: 'mtf-image', d: pathOf([image]), 'stroke-width': 1.5 }),
  ]);
}
