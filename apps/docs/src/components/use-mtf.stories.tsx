import type { Meta } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Members } from '../reference/members';
import { choice, slider, toggle } from '../story/controls';
import { example } from '../story/example';
import { ExamplesPage } from '../story/examples-page';
import { HookStates } from './examples/hook-states';
import hookStates from './examples/hook-states?raw';
import { LiveLens } from './examples/live-lens';
import liveLens from './examples/live-lens?raw';

function Page(): ReactElement {
  return (
    <>
      <ExamplesPage />
      <h2>Options</h2>
      <Members of="UseMtfOptions" />
      <h2>Result</h2>
      <Members of="UseMtfResult" />
    </>
  );
}

/**
 * Computes a lens in a Web Worker, with no bundler set-up, and on the main thread where a page allows no worker. The
 * options are plain data, compared by value, so write them inline.
 */
const meta: Meta = { title: 'Components/useMtf', tags: ['autodocs'], parameters: { docs: { page: Page } } };
export default meta;

/** The last result stays on screen while the next is pending, and requests that a drag overtakes are dropped. */
export const WithASlider = example(LiveLens, liveLens, {});

/** Try 2048 samples to see `pending`, a diameter of 0 for an error, and a wave of coma for a warning. */
export const PendingErrorsAndWarnings = example(HookStates, hookStates, {
  dia: slider(12.5, [0, 25, 0.5], 'Aperture diameter, mm'),
  coma: slider(0.1, [0, 2, 0.01], 'Noll term 7, waves RMS'),
  samples: choice(128, [64, 128, 512, 2048], 'Points across the pupil'),
  worker: toggle(true, 'Off, the page freezes while it computes'),
});
