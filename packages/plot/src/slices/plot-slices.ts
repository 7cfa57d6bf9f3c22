import { mergeWarnings } from '@mtf-kit/core';
import { bottomMargin, drawAxes, sideMargin, verticalTicks } from '../axes/draw-axes.js';
import { chooseView, resolveLimits } from '../axes/limits.js';
import type { Figure, Plane } from '../figure/figure.js';
import { clipped, node, type SvgNode } from '../figure/node.js';
import { finishFigure, PADDING, planPage } from '../figure/page.js';
import { contentOf, type Content, type Series } from './content.js';
import { defaultXRange, defaultYRange } from './default-view.js';
import { drawBand, drawCurve, styled } from './draw-curve.js';
import type { SlicesData } from './gather.js';
import { drawLegend, pageOfLegend, planLegend, SWATCH, type LegendEntry } from './legend.js';
import { checkSlicesOptions, type SlicesOptions } from './options.js';
import { summarize } from './summary.js';

const DEFAULT_WIDTH = 640;
/** Of the frame and its axes, in font sizes. */
const PLOT_HEIGHT = 29;

function legendEntry({ curve: { label, values }, style, hidden, landmarks }: Series): LegendEntry {
  const notes = values.every(Number.isNaN) ? [{ text: 'no values' }] : landmarks;
  return {
    text: label + notes.map(({ text }) => ` (${text})`).join(''),
    swatch: styled(`M${-SWATCH / 2},0h${SWATCH}`, style.points ? [[0, 0]] : [], style),
    target: { label, action: 'toggle' },
    dimmed: hidden,
  };
}

function viewOf({ x, y, series, annotations }: Content, options: SlicesOptions): ReturnType<typeof chooseView> {
  const { xscale = 'linear', yscale = 'linear' } = options;
  // A diffraction limit that runs far past the data would squeeze it into a corner.
  const wholeX = defaultXRange(
    series.filter(({ item }) => item >= 0),
    annotations,
    x.perBase,
    { x: xscale, y: yscale },
  );
  const xRange = resolveLimits('xlim', options.xlim, wholeX, xscale);
  const yRange = resolveLimits('ylim', options.ylim, defaultYRange(series, annotations, xRange, yscale), yscale);
  return chooseView(options.view, { x: xRange, y: yRange }, [
    { ...x, scale: xscale },
    { ...y, scale: yscale },
  ]);
}

function drawSeries(series: Series[], plane: Plane, opacity: number | undefined): SvgNode[] {
  // Dashed lines go on top, so that a curve still shows where it coincides with a solid one.
  const shown = series.filter(({ hidden }) => !hidden).sort((a, b) => +!!a.style.dash - +!!b.style.dash);
  const bands = shown.flatMap(({ curve, style }) => drawBand(curve, style, plane));
  const lines = shown.map(({ curve, style }) =>
    node('g', { class: 'mtf-curve', opacity }, drawCurve(curve, style, plane)),
  );
  // A line or a dot on the frame itself is not cut in half, unless a zoom has put it there.
  const spare = plane.zoomed ? 0 : shown.some(({ style }) => style.points) ? 4 : 1;
  const { x, y, width, height } = plane.frame;
  return clipped({ x: x - spare, y: y - spare, width: width + 2 * spare, height: height + 2 * spare }, [
    ...bands,
    ...lines,
  ]);
}

/**
 * Lays out curves: the slices of an Mtf or a Psf, a Curve, or an array of any of these.
 * Curves in different units are converted where the options allow, and are otherwise refused.
 */
export function plotSlices(data: SlicesData, options: SlicesOptions = {}): Figure {
  checkSlicesOptions(options);
  const { xscale = 'linear', yscale = 'linear' } = options;
  const content = contentOf(data, options);
  const { series, annotations } = content;
  const { view, home, zoomed } = viewOf(content, options);
  const page = planPage(options, DEFAULT_WIDTH, mergeWarnings(...series.map(({ curve }) => curve.warnings)));
  const { width, fontSize } = page;

  const entries = [...series.map(legendEntry), ...annotations.flatMap(({ legend }) => legend ?? [])];
  const wholeLegend = planLegend(options.legend === false ? [] : entries, width, fontSize);
  const plotHeight = Math.round(PLOT_HEIGHT * fontSize);
  const naturalHeight = page.top + plotHeight + wholeLegend.height + PADDING;
  const { height = naturalHeight + page.notesHeight } = options;
  const room = height - page.top - page.notesHeight - PADDING;
  const legend = pageOfLegend(
    wholeLegend,
    room - Math.min(0.7 * plotHeight, 0.62 * room),
    options.legendPage ?? 0,
    fontSize,
  );

  // Edges on half pixels keep the frame sharp.
  const top = page.top + Math.round(fontSize / 2) + 0.5;
  const legendTop = Math.round(page.top + room - legend.height);
  const frameHeight = Math.max(1, legendTop - bottomMargin(fontSize) - top - 1.5);
  const yTicks = verticalTicks(view.y, yscale, frameHeight, fontSize);
  const left = sideMargin(yTicks, fontSize) + 0.5;
  const frameWidth = Math.max(1, Math.round(width - left - PADDING - 1.2 * fontSize));
  const right = left + frameWidth;
  const plane: Plane = {
    frame: { x: left, y: top, width: frameWidth, height: frameHeight },
    x: { ...content.x, scale: xscale, domain: view.x, pixels: options.invertX ? [right, left] : [left, right] },
    y: { ...content.y, scale: yscale, domain: view.y, pixels: [top + frameHeight, top] },
    home,
    zoomed,
    equalAspect: false,
  };

  const { grid, axes } = drawAxes(plane, yTicks, page);
  const { drawing, targets } = drawLegend(legend, legendTop, plane.frame, page);
  const marks = annotations.flatMap((annotation) => annotation.draw(plane, fontSize));
  return finishFigure(page, {
    kind: 'slices',
    height,
    naturalHeight,
    nodes: [grid, axes, ...drawSeries(series, plane, options.opacity), node('g', {}, marks), drawing],
    summary: summarize(content, plane),
    plane,
    curves: series.map(({ curve, style, hidden }) => ({ curve, color: style.color, hidden })),
    legend: targets,
  });
}
