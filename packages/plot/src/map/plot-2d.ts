import { line } from 'd3-shape';
import { bottomMargin, drawAxes, horizontalTicks, sideMargin, verticalTicks } from '../axes/draw-axes.js';
import { chooseView } from '../axes/limits.js';
import { describeMarks, drawMarks, type Mark } from '../axes/marks.js';
import type { Tick, TickedAxis } from '../axes/ticks.js';
import type { Figure, Plane, View } from '../figure/figure.js';
import { clipped, node, type Box, type SvgNode } from '../figure/node.js';
import { finiteRange, scaleOf, type Range } from '../figure/axis.js';
import { outlined } from '../figure/theme.js';
import { wordsOf, type NumberFormat } from '../figure/words.js';
import { finishFigure, PADDING, planPage, type Page } from '../figure/page.js';
import { colorBarTicks, colorBarWidth, drawColorBar } from '../color/color-bar.js';
import type { ColorScale } from '../color/color-scale.js';
import { colorScaleOf, homeView } from './defaults.js';
import { checkMapOptions, type MapOptions } from './options.js';
import { drawRaster } from './raster.js';
import { cellExtent } from './sampling.js';
import { subjectOf, type MapData, type Subject } from './subject.js';

const DEFAULT_WIDTH = 480;
/** The tallest frame that a figure gets unless it is given a height, in font sizes. */
const MAX_NATURAL_HEIGHT = 32;
/** In font sizes. Beside a flatter map than this, the colour bar and the labels are taller than the frame. */
const MIN_BAR_HEIGHT = 10;

interface Layout {
  frame: Box;
  barHeight: number;
  yTicks: Tick[];
  barTicks: Tick[];
}

/** The largest frame that fits in `maxHeight` and leaves room for its labels. `ratio` is height over width, if fixed. */
function fitFrame(
  page: Page,
  view: View,
  y: Omit<TickedAxis, 'domain'>,
  scale: ColorScale,
  maxHeight: number,
  ratio: number | undefined,
): Layout {
  const { fontSize } = page;
  // Two axes that are alike get the same ticks, and labels need more room side by side than stacked.
  const ticksUp = ratio && `${view.x}` === `${view.y}` ? horizontalTicks : verticalTicks;
  const barHeightOf = (height: number): number => Math.max(height, Math.min(maxHeight, MIN_BAR_HEIGHT * fontSize));
  const fit = (assumedHeight: number): Layout => {
    const yTicks = ticksUp({ ...y, domain: view.y }, assumedHeight, page);
    const barTicks = colorBarTicks(scale, barHeightOf(assumedHeight), page);
    const left = sideMargin(yTicks, fontSize);
    const room = Math.floor(page.width - left - colorBarWidth(barTicks, fontSize) - PADDING);
    const width = Math.max(1, ratio ? Math.min(room, maxHeight / ratio) : room);
    const height = Math.max(1, ratio ? width * ratio : maxHeight);
    const frame = { x: Math.floor(left + (room - width) / 2) + 0.5, y: 0, width, height };
    return { frame, barHeight: barHeightOf(height), yTicks, barTicks };
  };
  // The ticks depend on the height, and the height on how wide their labels are.
  return fit(fit(maxHeight).frame.height);
}

/** The line through each field point's best focus, and its label. */
function bestFocusLine({ grid, bestFocus }: Subject, plane: Plane, label: string): { line: SvgNode; labels: Mark[] } {
  const [toX, toY] = [scaleOf(plane.x), scaleOf(plane.y)];
  const points = Array.from(grid.x, (field, i): [number, number] => [field, bestFocus?.[i] ?? NaN]);
  const isKnown = ([, focus]: [number, number]): boolean => !Number.isNaN(focus);
  const d =
    line(
      ([field]) => toX(field),
      ([, focus]) => toY(focus),
    )
      .defined(isKnown)
      .digits(2)(points) ?? '';
  const [x, focus] = points.filter(isKnown).at(points.length / 2) ?? points.find(isKnown) ?? [];
  // The label keeps clear of the line, on the side that has more room.
  const y = toY.invert(toY(focus ?? NaN) + (toY(focus ?? NaN) - plane.frame.y > 40 ? -16 : 16));
  return {
    line: node('g', { class: 'mtf-best-focus' }, outlined(d, { width: 1.5 })),
    labels: x === undefined ? [] : [{ type: 'text', x, y, label }],
  };
}

/**
 * Lays out a map with +y up: of an Mtf, a Psf, a Pupil's wavefront or any Grid. An array of curves through focus, one
 * for each field point, gives a map of field by focus. NaN is left blank.
 */
export function plot2d(data: MapData, options: MapOptions = {}): Figure {
  checkMapOptions(options);
  const words = wordsOf(options);
  const subject = subjectOf(data, options, words);
  const { grid } = subject;
  const {
    aspect = subject.kind === 'field-focus' ? 'fill' : 'equal',
    pixelRatio = 1,
    marks = [],
    xformat,
    yformat,
    cformat,
    clabel = subject.label,
  } = options;
  const values = finiteRange([grid.data]);
  const scale = colorScaleOf(subject, values, options);
  const x = {
    ...subject.x,
    label: options.xlabel ?? subject.x.label,
    scale: 'linear',
    ...(xformat && { format: xformat }),
  } as const;
  const y = {
    ...subject.y,
    label: options.ylabel ?? subject.y.label,
    scale: 'linear',
    ...(yformat && { format: yformat }),
  } as const;
  const { view, home, zoomed } = chooseView(options.view, homeView(subject, options), [x, y]);
  const page = planPage(options, DEFAULT_WIDTH, subject.warnings);
  const { fontSize } = page;

  const ratioOf = ({ x, y }: View): number | undefined =>
    aspect === 'equal' ? (y[1] - y[0]) / (x[1] - x[0]) : undefined;
  const top = page.top + Math.round(fontSize / 2);
  const around = top + bottomMargin(fontSize) + PADDING;
  const tallest = Math.min(MAX_NATURAL_HEIGHT * fontSize, (aspect === 'equal' ? 1 : 0.65) * page.width);
  const naturalHeight = around + Math.ceil(fitFrame(page, home, y, scale, tallest, ratioOf(home)).barHeight);
  const { height = naturalHeight + page.notesHeight } = options;
  const maxHeight = Math.max(1, Math.floor(height - around - page.notesHeight));
  const { frame, barHeight, yTicks, barTicks } = fitFrame(page, view, y, scale, maxHeight, ratioOf(view));
  frame.y = Math.floor(top + (maxHeight - frame.height) / 2) + 0.5;
  const side = { ...frame, y: Math.floor(top + (maxHeight - barHeight) / 2) + 0.5, height: barHeight };
  const plane: Plane = {
    frame,
    x: { ...x, domain: view.x, pixels: [frame.x, frame.x + frame.width] },
    y: { ...y, domain: view.y, pixels: [frame.y + frame.height, frame.y] },
    home,
    ...(subject.kind === 'psf' && { bounds: { x: cellExtent(grid.x), y: cellExtent(grid.y) } }),
    zoomed,
    equalAspect: aspect === 'equal',
  };

  const best =
    subject.bestFocus && options.bestFocus !== false
      ? bestFocusLine(subject, plane, words.say('bestFocus'))
      : undefined;
  const { under, over } = drawMarks([...marks, ...(best?.labels ?? [])], plane, { fontSize, options, isOnMap: true });
  const span = (range: Range, format: NumberFormat | number | undefined): string =>
    words.say('range', { low: words.number(range[0], format), high: words.number(range[1], format) });
  const foci = best && finiteRange([subject.bestFocus ?? []]);
  const sentences = [
    words.say('summaryOfMap', {
      label: clabel || words.say('values'),
      values: values ? span(values, cformat) : words.say('allMissing'),
      x: x.label,
      xRange: span(view.x, xformat),
      y: y.label,
      yRange: span(view.y, yformat),
    }),
    ...(foci ? [words.say('summaryOfBestFocus', { range: words.inUnit(span(foci, yformat ?? 4), y.unit) })] : []),
    ...describeMarks(marks, words),
  ];
  const raster = drawRaster(grid, scale, plane, options.interpolation === 'smooth', pixelRatio);
  const stacked = { color: 'none', dash: '', hidden: false, failing: false };
  return finishFigure(page, {
    kind: 'map',
    height,
    naturalHeight,
    nodes: [
      ...clipped(frame, [...raster, ...(best ? [best.line] : [])]),
      ...under,
      drawAxes(plane, yTicks, page, side).axes,
      ...over,
      drawColorBar(scale, barTicks, clabel, side, fontSize),
    ],
    summary: sentences.join(' '),
    plane,
    grid: { ...grid, label: clabel, ...(cformat && { format: cformat }) },
    ...(subject.curves && {
      curves: subject.curves.map((curve) => ({
        ...stacked,
        curve,
        name: curve.label,
        doubtful: !!curve.warnings?.length,
      })),
    }),
  });
}
