import { LayoutPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/doublet-layout';
import source from './examples/doublet-layout?raw';

/** A lens's cross-section, to scale and with its rays. `useMtfFile` and `useTracedLens` each give a `layout`. */
const meta: Meta = { title: 'Components/LayoutPlot', tags: ['autodocs'] };
export default meta;

export const Doublet = {
  name: 'A doublet',
  ...componentStory({
    names: ['LayoutPlot', 'LayoutPlotProps'],
    component: LayoutPlot,
    data,
    source,
    args: { title: 'A cemented doublet at f/4' },
    samples: { toolbar: [false, 'hover', ['png']] },
  }),
};
