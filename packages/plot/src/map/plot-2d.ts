import { bottomMargin, drawAxes, horizontalTicks, sideMargin, verticalTicks } from '../axes/draw-axes.js';
import { chooseView } from '../axes/limits.js';
import type { Tick } from '../axes/ticks.js';
import type { Figure, Plane, View } from '../figure/figure.js';
import { clipped, type Box } from '../figure/node.js';
import { extentOf, formatNumber } from '../figure/numbers.js';
import { finishFigure, PADDING, planPage, type Page } from '../figure/page.js';
import { colorBarTicks, colorBarWidth, drawColorBar } from '../color/color-bar.js';
import type { ColorScale } from '../color/color-scale.js';
import { colorScaleOf, homeView } from './defaults.js';
import { checkMapOptions, type MapOptions } from './options.js';
import { drawRaster } from './raster.js';
import { cellExtent } from './sampling.js';
import { subjectOf, type MapData } from './subject.js';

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
function fitFrame(page: Page, view: View, scale: ColorScale, maxHeight: number, ratio: number | undefined): Layout {
  const { fontSize } = page;
  // Two axes that are alike get the same ticks, and labels need more room side by side than stacked.
  const ticksUp = ratio && `${view.x}` === `${view.y}` ? horizontalTicks : verticalTicks;
  const barHeightOf = (height: number): number => Math.max(height, Math.min(maxHeight, MIN_BAR_HEIGHT * fontSize));
  const fit = (assumedHeight: number): Layout => {
    const yTicks = ticksUp(view.y, 'linear', assumedHeight, fontSize);
    const barTicks = colorBarTicks(scale, barHeightOf(assumedHeight), fontSize);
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

/**
 * Lays out a map with +y up: of an Mtf, a Psf, a Pupil's wavefront or any Grid. An array of curves through focus, one
 * for each field point, gives a map of field by focus. NaN is left blank.
 */
export function plot2d(data: MapData, options: MapOptions = {}): Figure {
  checkMapOptions(options);
  const subject = subjectOf(data, options);
  const { grid } = subject;
  const {
    aspect = subject.kind === 'field-focus' ? 'fill' : 'equal',
    pixelRatio = 1,
    clabel = subject.label,
  } = options;
  const values = extentOf([grid.data]);
  const scale = colorScaleOf(subject, values, options);
  const x = { ...subject.x, label: options.xlabel ?? subject.x.label, scale: 'linear' } as const;
  const y = { ...subject.y, label: options.ylabel ?? subject.y.label, scale: 'linear' } as const;
  const { view, home, zoomed } = chooseView(options.view, homeView(subject, options), [x, y]);
  const page = planPage(options, DEFAULT_WIDTH, subject.warnings);
  const { fontSize } = page;

  const ratioOf = ({ x, y }: View): number | undefined =>
    aspect === 'equal' ? (y[1] - y[0]) / (x[1] - x[0]) : undefined;
  const top = page.top + Math.round(fontSize / 2);
  const around = top + bottomMargin(fontSize) + PADDING;
  const tallest = Math.min(MAX_NATURAL_HEIGHT * fontSize, (aspect === 'equal' ? 1 : 0.65) * page.width);
  const naturalHeight = around + Math.ceil(fitFrame(page, home, scale, tallest, ratioOf(home)).barHeight);
  const { height = naturalHeight + page.notesHeight } = options;
  const maxHeight = Math.max(1, Math.floor(height - around - page.notesHeight));
  const { frame, barHeight, yTicks, barTicks } = fitFrame(page, view, scale, maxHeight, ratioOf(view));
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

  const span = (range: readonly number[] = []): string => range.map((end) => formatNumber(end)).join(' to ');
  return finishFigure(page, {
    kind: 'map',
    height,
    naturalHeight,
    nodes: [
      ...clipped(frame, drawRaster(grid, scale, plane, options.interpolation === 'smooth', pixelRatio)),
      drawAxes(plane, yTicks, page, side).axes,
      drawColorBar(scale, barTicks, clabel, side, fontSize),
    ],
    summary:
      `Map of ${clabel || 'values'}, ${values ? span(values) : 'all missing'}, ` +
      `over ${x.label} from ${span(view.x)} and ${y.label} from ${span(view.y)}.`,
    plane,
    grid: { ...grid, label: clabel },
    ...(subject.curves && { curves: subject.curves.map((curve) => ({ curve, color: 'none', hidden: false })) }),
  });
}
