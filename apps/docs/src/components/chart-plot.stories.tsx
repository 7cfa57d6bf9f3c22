import { ChartPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/chart-edges';
import source from './examples/chart-edges?raw';

/** The MTF50 of every edge of a test chart, over its photograph. Give it the result of `chartSfr`. */
const meta: Meta = { title: 'Components/ChartPlot', tags: ['autodocs'] };
export default meta;

export const SoftCorners = {
  name: 'Soft corners',
  ...componentStory({
    names: ['ChartPlot', 'ChartPlotProps'],
    component: ChartPlot,
    data,
    source,
    args: { title: 'A simulated chart' },
    samples: { clim: [[20, 80]], toolbar: [false, 'hover', ['png']] },
  }),
};
