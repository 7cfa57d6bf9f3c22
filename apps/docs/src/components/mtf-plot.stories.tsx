import { MtfPlot, type MapPlotProps, type SlicesPlotProps } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/coma-mtf';
import source from './examples/coma-mtf?raw';

/**
 * Curves, or with `kind="map"` a map. It fills its parent, takes the page's font and text colour, renders on a server,
 * and needs no stylesheet. The code under each plot follows its controls.
 */
const meta: Meta = { title: 'Components/MtfPlot', tags: ['autodocs'] };
export default meta;

/** The props are the options of `plotSlices`. `data` is an `Mtf`, a `Psf`, a `Curve`, or an array of these. */
export const Curves = componentStory<SlicesPlotProps>({
  names: ['MtfPlot', 'SlicesPlotProps'],
  component: MtfPlot,
  data,
  source,
  args: { slices: ['x', 'y'], diffractionLimit: true, mtf50: true },
});

/** The props are the options of `plot2d`. The map is one embedded raster, however many samples it has. */
export const Map = componentStory<MapPlotProps>({
  names: ['MtfPlot', 'MapPlotProps'],
  component: MtfPlot,
  data,
  source,
  args: { kind: 'map', power: 0.5, colormap: 'viridis' },
});
