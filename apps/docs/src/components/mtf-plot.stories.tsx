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
export const Curves = {
  name: 'Curves',
  ...componentStory<SlicesPlotProps>({
    names: ['MtfPlot', 'SlicesPlotProps'],
    component: MtfPlot,
    data,
    source,
    args: { slices: ['x', 'y'], diffractionLimit: true, mtf50: true },
    samples: {
      slices: [['azavg'], ['azmin', 'azmax']],
      labels: [['Lens A']],
      specification: [
        [{ frequency: 200, min: 0.5 }],
        [
          { frequency: 200, min: 0.7 },
          { frequency: 400, min: 0.3 },
        ],
      ],
      nyquist: [250],
      marks: [[{ type: 'rule', y: 0.3, label: 'Limit' }], [{ type: 'area', x: [400, 600], label: 'Sensor' }]],
      styles: [{ y: { color: 'crimson', lineWidth: 3 } }],
      xlim: [500, [100, 400]],
      ylim: [[0.2, 0.8]],
      hidden: [['x']],
      unit: ['cy/px', 'lw/ph', 'cy/mrad'],
      yformat: ['.0%', '.2f'],
      view: [{ x: [100, 300], y: [0.4, 0.9] }],
      cursor: [{ x: 300 }],
    },
  }),
};

/** The props are the options of `plot2d`. The map is one embedded raster, however many samples it has. */
export const Map = {
  name: 'A map',
  ...componentStory<MapPlotProps>({
    names: ['MtfPlot', 'MapPlotProps'],
    component: MtfPlot,
    data,
    source,
    args: { kind: 'map', power: 0.5, colormap: 'viridis' },
    samples: {
      xlim: [500],
      ylim: [[0, 500]],
      clim: [[0, 0.5]],
      marks: [[{ type: 'area', x: [-250, 250], y: [-250, 250], label: 'Nyquist' }]],
      unit: ['cy/px', 'cy/mrad'],
      bestFocus: [],
    },
  }),
};
