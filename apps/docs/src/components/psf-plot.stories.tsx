import { PsfPlot } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/coma-psf';
import source from './examples/coma-psf?raw';

/**
 * A map of a `Psf`, framed on where its light is, with +y up. The colour bar gives true values under a power or a log
 * scale. For cuts through a PSF, give it to `MtfPlot`.
 */
const meta: Meta = { title: 'Components/PsfPlot', tags: ['autodocs'] };
export default meta;

export const Coma = {
  name: 'Coma',
  ...componentStory({
    names: ['PsfPlot', 'MapProps'],
    component: PsfPlot,
    data,
    source,
    args: { xlim: 15, interpolation: 'smooth', power: 0.5, log: false, colormap: 'inferno' },
    samples: {
      xlim: [8, 30],
      ylim: [[-5, 15]],
      clim: [[0, 0.1]],
      marks: [[{ type: 'area', x: [-2, 2], y: [-2, 2] }]],
      bestFocus: [],
    },
  }),
};
