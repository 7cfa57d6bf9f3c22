import type { Meta } from '@storybook/react-vite';
import { choice, slider, toggle } from '../story/controls';
import { example } from '../story/example';
import { withMembers } from '../story/members-page';
import { HookStates } from './examples/hook-states';
import hookStates from './examples/hook-states?raw';
import { LiveLens } from './examples/live-lens';
import liveLens from './examples/live-lens?raw';

/**
 * Computes a lens in a Web Worker, with no bundler set-up, and on the main thread where a page allows no worker. The
 * options are plain data, compared by value, so write them inline.
 */
const meta: Meta = {
  title: 'Components/useMtf',
  tags: ['autodocs'],
  parameters: withMembers({ Options: 'UseMtfOptions', Result: 'UseMtfResult' }),
};
export default meta;

/** The last result stays on screen while the next is pending, and requests that a drag overtakes are dropped. */
export const WithASlider = {
  name: 'With a slider',
  ...example(LiveLens, liveLens, {}),
};

/** Try 2048 samples to see `pending`, and a wave of coma for a warning. A bad option would give an `error`. */
export const PendingErrorsAndWarnings = {
  name: 'Pending, errors and warnings',
  ...example(HookStates, hookStates, {
    dia: slider(12.5, [2.5, 25, 0.5], 'Aperture diameter, mm'),
    coma: slider(0.1, [0, 2, 0.01], 'Noll term 7, waves RMS'),
    samples: choice(128, [64, 128, 512, 2048], 'Points across the pupil'),
    worker: toggle(true, 'Off, the page freezes while it computes'),
  }),
};
