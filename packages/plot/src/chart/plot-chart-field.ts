import { MtfError, type ChartSfr, type Curve } from '@mtf-kit/core';
import type { Figure } from '../figure/figure.js';
import { checkFigureOptions } from '../figure/options.js';
import { paletteColor } from '../figure/theme.js';
import { wordsOf } from '../figure/words.js';
import { layOutSlices } from '../slices/plot-slices.js';
import { FIELD_CHECKS, type ChartFieldOptions } from './field-options.js';
import { ratedEdges } from './mtf50-values.js';

/** Lays out the MTF50 of a chart's edges against their distance from the centre of the picture. */
export function plotChartField(chart: ChartSfr, options: ChartFieldOptions = {}): Figure {
  checkFigureOptions('plotChartField', options, FIELD_CHECKS);
  const words = wordsOf(options);
  const { edges, label: ylabel } = ratedEdges(chart, words);
  if (edges.length === 0) throw new MtfError('no-mtf50', "No edge's SFR falls to 0.5, so there is no MTF50 to draw.");
  const { unit } = edges[0].field;
  const series = (['tangential', 'sagittal'] as const).flatMap((orientation, i) =>
    [false, true].flatMap((isDoubtful) => {
      const own = edges.filter((edge) => edge.orientation === orientation && edge.warnings.length > 0 === isDoubtful);
      const name = words.say(`${orientation}Edges`);
      const curve: Curve = {
        label: isDoubtful ? words.say('doubtfulEdges', { edges: name }) : name,
        coords: Float64Array.from(own, ({ field }) => field.value),
        values: Float64Array.from(own, ({ mtf50 }) => mtf50),
        axis: 'field',
        unit,
        orientation,
        quantity: 'mtf50',
        warnings: chart.warnings.filter(({ code }) =>
          own.some(({ warnings }) => warnings.some((each) => each.code === code)),
        ),
      };
      return own.length > 0 ? [{ curve, style: { color: paletteColor(i) } }] : [];
    }),
  );
  return layOutSlices(
    series.map(({ curve }) => curve),
    {
      ...options,
      xlim: options.xlim ?? [0, 1.06 * Math.max(...edges.map(({ field }) => field.value)) || 1],
      ylim: options.ylim ?? [0, 1.15 * Math.max(...edges.map(({ mtf50 }) => mtf50))],
      xlabel: words.withUnit(words.say('imageHeight'), unit),
      ylabel,
      // Edges at one distance lie all round the picture, so a line between them would mean nothing.
      line: false,
      styles: Object.fromEntries(series.map(({ curve, style }) => [curve.label, style])),
    },
    chart.warnings,
  );
}
