import { plotLayout, type FigureOptions } from '@mtf-kit/plot';
import type { LensLayout } from '@mtf-kit/rays';
import { forwardRef } from 'react';
import type { PlotComponent } from '../plot/mtf-plot.js';
import { PlotBox } from '../plot/plot-box.js';
import type { OwnOptions, PlotProps } from '../plot/props.js';
import type { Drawer } from '../plot/use-figure.js';

type Exploring = 'link' | 'cursor' | 'onCursorChange' | 'view' | 'onViewChange' | 'tooltip' | 'children';

export interface LayoutPlotProps extends Omit<PlotProps, Exploring>, OwnOptions<FigureOptions> {
  /** The `layout` of a lens file that was read, or that of `useTracedLens`. */
  data: LensLayout | null | undefined;
}

const LAYOUT: Drawer = {
  isMap: false,
  draw: (layout, options, { width, height }) => plotLayout(layout as LensLayout, { ...options, width, height }),
};

/** A lens's cross-section, to scale and with its rays. It fills its parent, and takes the options of `plotLayout`. */
export const LayoutPlot: PlotComponent<LayoutPlotProps> = /* @__PURE__ */ forwardRef(function LayoutPlot(props, ref) {
  // A drawing has no table to save.
  const { interactive = true, toolbar = interactive } = props;
  return (
    <PlotBox
      drawer={LAYOUT}
      props={{ fileName: 'layout', ...props, toolbar: toolbar === true ? ['svg', 'png'] : toolbar }}
      handle={ref}
    />
  );
});
