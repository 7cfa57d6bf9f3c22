import { mergeWarnings, type MtfWarning } from '@mtf-kit/core';
import { bottomMargin, drawAxes, sideMargin, verticalTicks } from '../axes/draw-axes.js';
import { chooseView, resolveLimits } from '../axes/limits.js';
import { drawMarks } from '../axes/marks.js';
import { colorBarTicks, colorBarWidth, drawColorBar } from '../color/color-bar.js';
import { colorFraction } from '../color/color-scale.js';
import type { Tick } from '../axes/ticks.js';
import type { DrawnCurve, Figure, Plane } from '../figure/figure.js';
import { clipped, node, type Box, type SvgNode } from '../figure/node.js';
import { finishFigure, PADDING, planPage, type Page } from '../figure/page.js';
import { wordsOf } from '../figure/words.js';
import { contentOf, type Content, type Series } from './content.js';
import { defaultXRange, defaultYRange } from './default-view.js';
import { DOUBTFUL_OPACITY, drawBand, drawCurve, drawDoubt } from './draw-curve.js';
import type { SlicesData } from './gather.js';
import { legendOf, nameAfterSheet, sheetOf, signsOf, type Sheet } from './key.js';
import { drawLegend, drawSign, fitLegend, planLegend } from './legend.js';
import { checkSlicesOptions, type SlicesOptions } from './options.js';
import { isIdeal, type Ramp } from './styles.js';
import { summarize } from './summary.js';

const DEFAULT_WIDTH = 640;
/** Of the frame and its axes, in font sizes. */
const PLOT_HEIGHT = 29;
/**
 * The shares of a figure's height that a legend leaves to the frame. It is squeezed to leave the first, which is still
 * 55% of a small card that has a toolbar too, and it is cut into pages sooner than leave less than the second.
 */
const FRAME_SHARES = [0.61, 0.45];
/** With more doubtful lines than this, a sign on each would hide them. */
const MAX_SIGNED = 8;

function viewOf({ x, y, series, annotations }: Content, options: SlicesOptions): ReturnType<typeof chooseView> {
  const { xscale = 'linear', yscale = 'linear' } = options;
  // A diffraction limit that runs far past the data would squeeze it into a corner.
  const given = series.filter(({ item }) => item >= 0);
  const wholeX = defaultXRange(given, annotations, x.perBase, { x: xscale, y: yscale });
  const xRange = resolveLimits('xlim', options.xlim, wholeX, xscale);
  const yRange = resolveLimits('ylim', options.ylim, defaultYRange(series, annotations, xRange, yscale), yscale);
  return chooseView(options.view, { x: xRange, y: yRange }, [
    { ...x, scale: xscale },
    { ...y, scale: yscale },
  ]);
}

function drawSeries(series: Series[], plane: Plane, opacity: number | undefined): SvgNode[] {
  // Ideal curves lie lowest and failing ones highest. Within each, a dashed line goes over a solid one, so both show.
  const layer = ({ curve, style, failing }: Series): number => (failing ? 4 : isIdeal(curve) ? 0 : 2) + +!!style.dash;
  const shown = series.filter(({ hidden }) => !hidden).sort((a, b) => layer(a) - layer(b));
  const bands = shown.flatMap(({ curve, style }) => drawBand(curve, style, plane));
  const lines = shown.map(({ curve, style, doubtful }) =>
    node(
      'g',
      { class: 'mtf-curve', opacity: doubtful ? DOUBTFUL_OPACITY * (opacity ?? 1) : opacity },
      drawCurve(curve, style, plane),
    ),
  );
  const doubted = shown.filter(({ doubtful }) => doubtful);
  const signs = doubted.flatMap(({ curve, style }, i) =>
    style.line && doubted.length > MAX_SIGNED ? [] : drawDoubt(curve, style, plane, (i + 1) / (doubted.length + 1)),
  );
  // A line or a dot on the frame itself is not cut in half, unless a zoom has put it there.
  const spare = plane.zoomed ? 0 : shown.some(({ style }) => style.points) ? 4 : 1;
  const { x, y, width, height } = plane.frame;
  const box = { x: x - spare, y: y - spare, width: width + 2 * spare, height: height + 2 * spare };
  return [...clipped(box, [...bands, ...lines]), ...signs];
}

/** The colour bar of ordered curves, with a sign at each that fails, or else is doubtful while others are not. */
function drawRamp(ramp: Ramp, ticks: Tick[], series: Series[], frame: Box, { words, fontSize }: Page): SvgNode[] {
  const signs = new Map<number, SvgNode>();
  const isAllDoubtful = series.every(({ doubtful }) => doubtful);
  for (const [i, place] of ramp.places.entries()) {
    const [sign] = signsOf([series[i]]);
    if (!sign || Number.isNaN(place) || (sign === 'caution' && (isAllDoubtful || signs.has(place)))) continue;
    const y = frame.y + frame.height * (1 - colorFraction(ramp.scale, place));
    signs.set(place, drawSign(sign, frame.x + frame.width + 1.3 * fontSize, y, fontSize / 16));
  }
  return [drawColorBar(ramp.scale, ticks, words.label(ramp.name, ramp.unit), frame, fontSize), ...signs.values()];
}

function drawnCurve(series: Series, sheet: Sheet | undefined): DrawnCurve {
  const { curve, name, style, hidden, failing, doubtful } = series;
  const group = sheet?.pairs.find(({ members }) => members.includes(series))?.name;
  return { curve, name, color: style.color, dash: style.dash, hidden, failing, doubtful, ...(group && { group }) };
}

/** Lays out curves with options that are already checked. `shared` are warnings of the whole, which fault no one curve. */
export function layOutSlices(data: SlicesData, options: SlicesOptions, shared: readonly MtfWarning[] = []): Figure {
  const { xscale = 'linear', yscale = 'linear', xformat, yformat, marks = [] } = options;
  const words = wordsOf(options);
  const content = contentOf(data, options, words);
  const { series, annotations, verdict, nyquist } = content;
  const { view, home, zoomed } = viewOf(content, options);
  const page = planPage(options, DEFAULT_WIDTH, mergeWarnings(shared, ...series.map(({ curve }) => curve.warnings)));
  const { width, fontSize } = page;

  // Edges on half pixels keep the frame sharp.
  const top = page.top + Math.round(fontSize / 2) + 0.5;
  const around = top + bottomMargin(fontSize) + PADDING + 0.5;
  const sheet = sheetOf(content, options, words);
  if (sheet && (options.locale || options.strings)) nameAfterSheet(sheet, words);
  const wholeLegend = legendOf(content, sheet, options, words);
  const plotHeight = Math.round(PLOT_HEIGHT * fontSize);
  const naturalHeight = page.top + plotHeight + planLegend(wholeLegend, page).height + PADDING;
  const { height = naturalHeight + page.notesHeight } = options;
  const room = Math.round(height - page.notesHeight - around);
  const [wanted, most] = FRAME_SHARES.map((share) => room - share * Math.min(height, 1.3 * plotHeight));
  const legend = fitLegend(wholeLegend, page, [wanted, most], options.legendPage ?? 0);
  const frameHeight = Math.max(1, room - legend.height);

  const x = { ...content.x, scale: xscale, domain: view.x, ...(xformat && { format: xformat }) };
  const y = { ...content.y, scale: yscale, domain: view.y, ...(yformat && { format: yformat }) };
  const ramp = options.legend === false ? undefined : content.ramp;
  const yTicks = verticalTicks(y, frameHeight, page);
  const barTicks = ramp ? colorBarTicks(ramp.scale, frameHeight, page) : [];
  const left = sideMargin(yTicks, fontSize) + 0.5;
  const beside = ramp ? colorBarWidth(barTicks, fontSize) : 1.2 * fontSize;
  const frame = {
    x: left,
    y: top,
    width: Math.max(1, Math.round(width - left - PADDING - beside)),
    height: frameHeight,
  };
  const right = left + frame.width;
  const plane: Plane = {
    frame,
    x: { ...x, pixels: options.invertX ? [right, left] : [left, right] },
    y: { ...y, pixels: [top + frameHeight, top] },
    home,
    zoomed,
    equalAspect: false,
  };

  const { grid, axes } = drawAxes(plane, yTicks, page);
  const { drawing, targets } = drawLegend(legend, top + frameHeight + bottomMargin(fontSize) + 0.5, frame, page);
  const rule = {
    type: 'rule',
    x: nyquist,
    label: words.say('nyquist'),
    dash: '8 3 2 3',
    class: 'mtf-nyquist',
  } as const;
  const { under, over } = drawMarks(nyquist ? [rule, ...marks] : marks, plane, { fontSize, options });
  return finishFigure(page, {
    kind: 'slices',
    height,
    naturalHeight,
    nodes: [
      grid,
      ...under,
      ...annotations.flatMap((annotation) => annotation.under?.(plane) ?? []),
      axes,
      ...drawSeries(series, plane, options.opacity),
      ...annotations.flatMap((annotation) => annotation.over?.(plane) ?? []),
      ...over,
      ...(ramp ? drawRamp(ramp, barTicks, series, frame, page) : []),
      drawing,
    ],
    summary: summarize(content, plane, options, words),
    plane,
    curves: series.map((each) => drawnCurve(each, sheet)),
    legend: targets,
    ...(verdict && { verdict }),
  });
}

/**
 * Lays out curves: the slices of an Mtf or a Psf, a Curve, plain `{ coords, values }`, or an array of any of these.
 * Curves in different units are converted where the options allow, and are otherwise refused.
 */
export function plotSlices(data: SlicesData, options: SlicesOptions = {}): Figure {
  checkSlicesOptions(options);
  return layOutSlices(data, options);
}
