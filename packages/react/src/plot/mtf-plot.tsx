import { invalidOption } from '@mtf-kit/core';
import { plot2d, plotSlices, type MapData, type SlicesData } from '@mtf-kit/plot';
import { forwardRef, useMemo, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { PlotBox } from './plot-box.js';
import type { MtfPlotProps, PlotHandle } from './props.js';
import type { Drawer } from './use-figure.js';

export type PlotComponent<Props> = ForwardRefExoticComponent<Props & RefAttributes<PlotHandle>>;

function drawerOf(kind: unknown): Drawer {
  return {
    isMap: kind === 'map',
    draw(data, options, { pixelRatio, legendPage, hidden, ...state }) {
      if (kind === 'map') return plot2d(data as MapData, { pixelRatio, ...options, ...state });
      if (kind === 'slices') return plotSlices(data as SlicesData, { ...options, ...state, legendPage, hidden });
      throw invalidOption('kind', kind, '"slices" or "map"');
    },
  };
}

/**
 * Curves, or with `kind="map"` a map, that fill their parent. Its props are the options of `plotSlices` or `plot2d`,
 * and those for state and interaction. It renders on a server too.
 */
export const MtfPlot: PlotComponent<MtfPlotProps> = /* @__PURE__ */ forwardRef(function MtfPlot(
  { kind, ...props },
  ref,
) {
  const drawer = useMemo(() => drawerOf(kind ?? 'slices'), [kind]);
  return <PlotBox drawer={drawer} props={props} handle={ref} />;
});
