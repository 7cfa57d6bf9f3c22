import { chartAgainstField, checkNumbers, invalidOption, valueAt, type ChartSfr } from '@mtf-kit/core';
import { isWithin, scaleOf } from '../figure/axis.js';
import type { DrawnCurve, Figure, Plane } from '../figure/figure.js';
import { dot, node, type SvgNode } from '../figure/node.js';
import { checkFigureOptions } from '../figure/options.js';
import { cautionSign } from '../figure/theme.js';
import { wordsOf } from '../figure/words.js';
import { layOutSlices } from '../slices/plot-slices.js';
import { FIELD_CHECKS, type ChartFieldOptions } from './field-options.js';

export interface ChartContrastOptions extends ChartFieldOptions {
  /** In the unit of the chart's curves. Default: three round ones, near 0.1, 0.2 and 0.3 cy/px. */
  frequencies?: ArrayLike<number>;
}

/**
 * Lays out a chart's contrast against image height, as a lens data sheet does: a colour for each frequency, tangential
 * solid and sagittal dashed. Lines run through the medians of `chartAgainstField`, and each edge has a dot.
 */
export function plotChartContrast(chart: ChartSfr, options: ChartContrastOptions = {}): Figure {
  checkFigureOptions('plotChartContrast', options, { ...FIELD_CHECKS, frequencies: checkNumbers });
  const { frequencies, ...rest } = options;
  if (frequencies?.length === 0) throw invalidOption('frequencies', frequencies, 'at least one frequency');
  const words = wordsOf(options);
  const curves = chartAgainstField(chart, frequencies);
  const highest = Math.max(...curves.flatMap(({ band }) => [...(band?.high ?? [])]).filter(Number.isFinite));
  const figure = layOutSlices(
    // The dots show the spread, and which edges are in doubt.
    curves.map((curve) => ({ ...curve, band: undefined, warnings: [] })),
    {
      ...rest,
      xlim: options.xlim ?? [0, 1.06 * Math.max(...chart.edges.map(({ field }) => field.value)) || 1],
      ylim: options.ylim ?? [0, Math.max(1, 1.03 * highest)],
      xlabel: words.withUnit(words.say('imageHeight'), curves[0].unit),
      ylabel: words.say('sfr'),
    },
    chart.warnings,
  );
  const { plane } = figure;
  const drawn = figure.curves?.filter(({ hidden }) => !hidden) ?? [];
  return { ...figure, nodes: [...figure.nodes, ...(plane ? drawn.map((each) => drawEdges(chart, each, plane)) : [])] };
}

/** A dot for each edge that a curve pools, hollow if it is sagittal, and with a caution sign if it is doubtful. */
function drawEdges({ edges }: ChartSfr, { curve, color, dash }: DrawnCurve, plane: Plane): SvgNode {
  const [toX, toY] = [scaleOf(plane.x), scaleOf(plane.y)];
  const frequency = curve.fixed?.frequency?.value ?? NaN;
  const points = edges
    .filter(({ orientation }) => orientation === curve.orientation)
    .map(({ field, sfr, warnings }) => ({ x: field.value, y: valueAt(sfr, frequency) ?? NaN, warnings }))
    .filter(({ x, y }) => isWithin(x, plane.x.domain) && isWithin(y, plane.y.domain));
  const d = points.map(({ x, y }) => dot(toX(x), toY(y), 1.8)).join('');
  return node('g', { class: 'mtf-edges' }, [
    node('path', { d, fill: dash ? 'none' : color, stroke: color, opacity: 0.55 }),
    ...points.flatMap(({ x, y, warnings }) => (warnings.length > 0 ? cautionSign(toX(x) + 5, toY(y) - 5, 0.55) : [])),
  ]);
}
