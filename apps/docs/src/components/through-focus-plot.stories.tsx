import { ThroughFocusPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/astigmatic-focus';
import source from './examples/astigmatic-focus?raw';

/**
 * MTF at one frequency against defocus, from `throughFocus` or from a file, with each curve's peak marked. Defocus is
 * positive away from the lens.
 */
const meta: Meta = { title: 'Components/ThroughFocusPlot', tags: ['autodocs'] };
export default meta;

export const Astigmatism = {
  name: 'Astigmatism',
  ...componentStory({
    names: ['ThroughFocusPlot', 'CurvesProps'],
    component: ThroughFocusPlot,
    data,
    source,
    args: { peak: true, labels: ['x', 'y'], title: 'MTF at 50 cy/mm' },
    samples: {
      mtf50: [],
      nyquist: [],
      diffractionLimit: [],
      slices: [],
      twosided: [],
      specification: [[{ frequency: 50, min: 0.6 }]],
      marks: [[{ type: 'area', x: [-20, 20], label: 'Flange tolerance' }]],
      xlim: [60],
      unit: ['mm'],
      xscale: [],
      yformat: ['.0%'],
    },
  }),
};
