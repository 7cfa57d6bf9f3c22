import { FieldPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/data-sheet';
import source from './examples/data-sheet?raw';

/**
 * MTF against field, as on a lens data sheet: a colour for each frequency, tangential solid and sagittal dashed. Give it
 * curves against field, or curves against frequency that each have a `fixed.field`, and the `frequencies` to show.
 */
const meta: Meta = { title: 'Components/FieldPlot', tags: ['autodocs'] };
export default meta;

export const DataSheet = {
  name: 'A data sheet',
  ...componentStory({
    names: ['FieldPlot', 'FieldPlotProps'],
    component: FieldPlot,
    data,
    source,
    args: { frequencies: [10, 20, 40], title: 'Simulated 50 mm f/4' },
    samples: {
      mtf50: [],
      nyquist: [],
      diffractionLimit: [],
      slices: [],
      twosided: [],
      frequencies: [[30], [15, 45]],
      specification: [[{ frequency: 20, min: 0.8 }], [{ frequency: 40, min: 0.7, field: [0, 10] }]],
      marks: [[{ type: 'rule', x: 14.2, label: 'APS-C' }]],
      xlim: [14],
      ylim: [[0.4, 1]],
      yformat: ['.0%'],
    },
  }),
};
