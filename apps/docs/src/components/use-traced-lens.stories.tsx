import type { Meta } from '@storybook/react-vite';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { withMembers } from '../story/members-page';
import { TracedDoublet } from './examples/traced-doublet';
import tracedDoublet from './examples/traced-doublet?raw';

/** Traces a prescription in a Web Worker: one that you type, or that `useMtfFile` has read from a lens file. */
const meta: Meta = {
  title: 'Components/useTracedLens',
  tags: ['autodocs'],
  parameters: withMembers({ Options: 'UseTracedLensOptions', Result: 'UseTracedLensResult' }),
};
export default meta;

/** The image plane follows the best focus at 30 cy/mm. */
export const StoppingDown = {
  name: 'Stopping down',
  ...example(TracedDoublet, tracedDoublet, { fNumber: slider(8, [5, 16, 0.5], 'The f-number') }),
};
