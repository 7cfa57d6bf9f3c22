import { WavefrontPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/telescope-wavefront';
import source from './examples/telescope-wavefront?raw';

/**
 * A map of a `Pupil`, in waves, or of `pupil.wavefront('nm')`. The colours diverge from zero, and what lies outside the
 * aperture stays blank.
 */
const meta: Meta = { title: 'Components/WavefrontPlot', tags: ['autodocs'] };
export default meta;

export const Telescope = {
  name: 'A telescope',
  ...componentStory({
    names: ['WavefrontPlot', 'MapProps'],
    component: WavefrontPlot,
    data,
    source,
    args: { interpolation: 'nearest' },
    samples: { xlim: [50], clim: [50, 200], log: [], bestFocus: [] },
  }),
};
