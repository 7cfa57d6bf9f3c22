import type { ChartSfr } from '@mtf-kit/core';
import { plotChart, type ChartMapOptions } from '@mtf-kit/plot';
import { forwardRef } from 'react';
import type { PlotComponent } from '../plot/mtf-plot.js';
import { PlotBox } from '../plot/plot-box.js';
import type { OwnOptions, PlotProps } from '../plot/props.js';
import type { Drawer } from '../plot/use-figure.js';

type Exploring = 'link' | 'cursor' | 'onCursorChange' | 'view' | 'onViewChange' | 'tooltip' | 'children';

export interface ChartPlotProps extends Omit<PlotProps, Exploring>, OwnOptions<ChartMapOptions> {
  /** What `chartSfr` gives, or `photograph.chart` of a file that was read. */
  data: ChartSfr | null | undefined;
}

const CHART: Drawer = {
  isMap: true,
  draw: (chart, options, { width, height }) => plotChart(chart as ChartSfr, { ...options, width, height }),
  curvesOf: (chart) => (chart as ChartSfr).curves,
};

/** The MTF50 of each of a chart's edges, over its photograph. It fills its parent, and takes the options of `plotChart`. */
export const ChartPlot: PlotComponent<ChartPlotProps> = /* @__PURE__ */ forwardRef(function ChartPlot(props, ref) {
  return <PlotBox drawer={CHART} props={{ fileName: 'mtf50-map', ...props }} handle={ref} />;
});
