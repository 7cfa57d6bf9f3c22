import { checkChoice, checkNumbers, invalidOption, type ChartSfr } from '@mtf-kit/core';
import { finiteRange, type Range } from '../figure/axis.js';
import type { Figure } from '../figure/figure.js';
import { node, type Box, type SvgNode } from '../figure/node.js';
import { image } from '../figure/image.js';
import { checkFigureOptions, type FigureOptions } from '../figure/options.js';
import { finishFigure, PADDING, planPage } from '../figure/page.js';
import { INK, verdictSign } from '../figure/theme.js';
import { wordsOf } from '../figure/words.js';
import { colorBarTicks, colorBarWidth, drawColorBar } from '../color/color-bar.js';
import type { ColorScale } from '../color/color-scale.js';
import type { Colormap } from '../color/colormaps.js';
import { drawEdgeMarks } from './edge-marks.js';
import { ratedEdges } from './mtf50-values.js';

export interface ChartMapOptions extends FigureOptions {
  /** The MTF50 at the two ends of the colour bar. Default: the range of the edges, and at least ±5%. */
  clim?: readonly [number, number];
  /** Default 'viridis'. */
  colormap?: Exclude<Colormap, 'gray' | 'diverging'>;
}

const DEFAULT_WIDTH = 720;
/** Few greys keep the file small, and pale ones keep the picture behind the marks. */
const GREYS = 16;
const [DARKEST, LIGHTEST] = [120, 240];

/** Lays out the MTF50 of each of a chart's edges over its photograph. */
export function plotChart(chart: ChartSfr, options: ChartMapOptions = {}): Figure {
  checkFigureOptions('plotChart', options, {
    clim: checkRising,
    colormap: (name, value) => checkChoice(name, value, ['viridis', 'inferno', 'magma', 'cividis']),
  });
  const words = wordsOf(options);
  const { edges, label } = ratedEdges(chart, words);
  const values = finiteRange([edges.map(({ mtf50 }) => mtf50)]);
  const { colormap = 'viridis', clim = defaultRange(values) } = options;
  const scale: ColorScale = { colormap, range: clim, power: 1, log: false };
  const page = planPage(options, DEFAULT_WIDTH, chart.warnings);
  const { fontSize } = page;

  const top = page.top + Math.round(fontSize / 2);
  const around = top + Math.round(fontSize / 2) + PADDING;
  const room = page.width - 2 * PADDING - colorBarWidth(colorBarTicks(scale, page.width, page), fontSize);
  const zoomWithin = (height: number): number =>
    Math.min(Math.max(1, room) / chart.width, Math.max(1, height) / chart.height);
  const naturalHeight = around + Math.ceil(chart.height * zoomWithin(0.85 * page.width));
  const { height = naturalHeight + page.notesHeight } = options;
  const zoom = zoomWithin(height - around - page.notesHeight);
  const size = { width: chart.width * zoom, height: chart.height * zoom };
  const frame = { x: Math.floor(PADDING + (room - size.width) / 2) + 0.5, y: top + 0.5, ...size };

  const range = values ? words.say('chartRange', { low: values[0], high: values[1] }) : words.say('neverReached');
  const { unmeasured = [] } = chart;
  const doubtful = edges.filter(({ warnings }) => warnings.length > 0).length;
  const summary = [
    words.say('summaryOfChart', { label, count: edges.length, width: chart.width, height: chart.height, range }),
    ...(doubtful > 0 ? [words.say('summaryOfDoubtfulEdges', { count: doubtful })] : []),
    ...(unmeasured.length > 0 ? [words.say('summaryOfUnmeasured', { count: unmeasured.length })] : []),
  ];
  return finishFigure(page, {
    kind: 'chart',
    height,
    naturalHeight,
    nodes: [
      drawPicture(chart, frame),
      node('rect', { ...frame, fill: 'none', stroke: INK, 'stroke-opacity': 0.75 }),
      ...drawEdgeMarks(edges, scale, frame, zoom, page),
      ...unmeasured.map(({ position: { x, y } }) =>
        node('g', { class: 'mtf-unmeasured' }, [
          node('title', {}, [words.say('notMeasured')]),
          verdictSign(false, frame.x + x * zoom, frame.y + y * zoom),
        ]),
      ),
      drawColorBar(scale, colorBarTicks(scale, frame.height, page), label, frame, fontSize),
    ],
    summary: summary.join(' '),
  });
}

/** Wide enough that an even lens does not show its noise in every colour. */
function defaultRange([low, high]: Range = [0, 1]): Range {
  const middle = (low + high) / 2;
  return [Math.min(low, 0.95 * middle), Math.max(high, 1.05 * middle)];
}

function drawPicture({ preview: { data, width, height } }: ChartSfr, frame: Box): SvgNode {
  const levels = Uint8Array.from(data, (value) => Math.round((value * (GREYS - 1)) / 255));
  const palette = new Uint8Array(3 * GREYS).map(
    (_, i) => DARKEST + ((LIGHTEST - DARKEST) * Math.floor(i / 3)) / (GREYS - 1),
  );
  return image({ width, height, levels, palette }, frame);
}

function checkRising(name: string, value: unknown): void {
  const ends = checkNumbers(name, value);
  if (ends.length !== 2 || ends[0] >= ends[1]) throw invalidOption(name, value, 'a lower number and a higher one');
}
