import { MtfError, type ChartSfr, type Curve } from '@mtf-kit/core';
import { checkLimits, type Limits } from '../axes/limits.js';
import type { Figure } from '../figure/figure.js';
import { checkFigureOptions, type FigureOptions } from '../figure/options.js';
import { paletteColor } from '../figure/theme.js';
import { wordsOf } from '../figure/words.js';
import { layOutSlices } from '../slices/plot-slices.js';
import { ratedEdges } from './mtf50-values.js';

export interface ChartFieldOptions extends FigureOptions {
  /** In px, or in mm where the chart had a pitch. Default: from 0 to past the farthest edge. */
  xlim?: Limits;
  /** Default: from 0 to past the highest MTF50. */
  ylim?: Limits;
}

const SERIES = [
  { orientation: 'tangential', label: 'Tangential' },
  { orientation: 'sagittal', label: 'Sagittal' },
] as const;

/** Lays out the MTF50 of a chart's edges against their distance from the centre of the picture. */
export function plotChartField(chart: ChartSfr, options: ChartFieldOptions = {}): Figure {
  checkFigureOptions('plotChartField', options, { xlim: checkLimits, ylim: checkLimits });
  const words = wordsOf(options);
  const { edges, label: ylabel } = ratedEdges(chart, words);
  if (edges.length === 0) throw new MtfError('no-mtf50', "No edge's SFR falls to 0.5, so there is no MTF50 to draw.");
  const { unit } = edges[0].field;
  const curves = SERIES.flatMap(({ orientation, label }): Curve[] => {
    const own = edges.filter((edge) => edge.orientation === orientation);
    const coords = Float64Array.from(own, ({ field }) => field.value);
    const values = Float64Array.from(own, ({ mtf50 }) => mtf50);
    return own.length > 0 ? [{ label, coords, values, axis: 'field', unit, orientation, quantity: 'mtf50' }] : [];
  });
  return layOutSlices(
    curves,
    {
      ...options,
      xlim: options.xlim ?? [0, 1.06 * Math.max(...edges.map(({ field }) => field.value)) || 1],
      ylim: options.ylim ?? [0, 1.15 * Math.max(...edges.map(({ mtf50 }) => mtf50))],
      xlabel: words.withUnit('Distance from the centre', unit),
      ylabel,
      // Edges at one distance lie all round the picture, so a line between them would mean nothing.
      line: false,
      styles: Object.fromEntries(SERIES.map(({ label }, i) => [label, { color: paletteColor(i) }])),
    },
    chart.warnings,
  );
}
