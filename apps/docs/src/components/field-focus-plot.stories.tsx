import { FieldFocusPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/field-by-focus';
import source from './examples/field-by-focus?raw';

/**
 * MTF over field and focus, where field curvature and sensor tilt show at a glance. Give it curves through focus that
 * each have a `fixed.field`, or curves against field that each have a `fixed.focus`.
 */
const meta: Meta = { title: 'Components/FieldFocusPlot', tags: ['autodocs'] };
export default meta;

export const FieldCurvature = {
  name: 'Field curvature',
  ...componentStory({
    names: ['FieldFocusPlot', 'MapProps'],
    component: FieldFocusPlot,
    data,
    source,
    args: { interpolation: 'smooth', title: 'Simulated 50 mm f/4: sagittal, 50 cy/mm' },
    samples: {
      xlim: [[5, 15]],
      ylim: [[-50, 150]],
      clim: [[0.5, 0.9]],
      marks: [[{ type: 'rule', y: 0, label: 'Sensor' }]],
    },
  }),
};
