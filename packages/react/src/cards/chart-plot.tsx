import type { ChartSfr } from '@mtf-kit/core';
import {
  plotChart,
  plotChartContrast,
  plotChartField,
  type ChartContrastOptions,
  type ChartMapOptions,
} from '@mtf-kit/plot';
import { forwardRef } from 'react';
import type { PlotComponent } from '../plot/mtf-plot.js';
import { PlotBox } from '../plot/plot-box.js';
import type { OwnOptions, PlotProps } from '../plot/props.js';
import type { Drawer } from '../plot/use-figure.js';

export interface ChartPlotProps
  extends PlotProps, OwnOptions<ChartMapOptions>, OwnOptions<Omit<ChartContrastOptions, 'hidden' | 'legendPage'>> {
  /** What `chartSfr` gives, or `photograph.chart` of a file that was read. */
  data: ChartSfr | null | undefined;
  /** MTF50 over the picture, MTF50 against image height, or contrast at `frequencies` against that. Default 'map'. */
  kind?: 'map' | 'mtf50' | 'contrast';
}

const againstField = (plot: typeof plotChartField): Drawer => ({
  isMap: false,
  draw: (chart, options, { width, height, view, hidden, legendPage }) =>
    plot(chart as ChartSfr, { ...options, width, height, view, hidden, legendPage }),
});

const MAP: Drawer = {
  isMap: true,
  draw: (chart, options, { width, height }) => plotChart(chart as ChartSfr, { ...options, width, height }),
  curvesOf: (chart) => (chart as ChartSfr).curves,
};
const MTF50 = /* @__PURE__ */ againstField(plotChartField);
const CONTRAST = /* @__PURE__ */ againstField(plotChartContrast);

/**
 * A chart's edges across the field. It fills its parent, and takes the options of `plotChart`, `plotChartField` or
 * `plotChartContrast`, by its `kind`.
 */
export const ChartPlot: PlotComponent<ChartPlotProps> = /* @__PURE__ */ forwardRef(function ChartPlot(
  { kind, ...props },
  ref,
) {
  const [drawer, fileName] =
    kind === 'contrast' ? [CONTRAST, 'mtf-field'] : kind === 'mtf50' ? [MTF50, 'mtf50-field'] : [MAP, 'mtf50-map'];
  return <PlotBox drawer={drawer} props={{ fileName, ...props }} handle={ref} />;
});
