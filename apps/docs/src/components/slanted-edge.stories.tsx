import type { Meta } from '@storybook/react-vite';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { withMembers } from '../story/members-page';
import { MeasuredEdge } from './examples/measured-edge';
import measuredEdge from './examples/measured-edge?raw';

/** Takes a photograph, finds its slanted edges, and shows the SFR of the one that the reader picks. */
const meta: Meta = {
  title: 'Components/SlantedEdge',
  tags: ['autodocs'],
  parameters: withMembers({ Props: 'SlantedEdgeProps' }),
};
export default meta;

/** The picture is simulated. Without `defaultImage`, the component starts by asking for one. */
export const Chart = {
  name: 'A test chart',
  ...example(MeasuredEdge, measuredEdge, {
    pitch: slider(4, [1, 10, 0.1], 'Pixel pitch, µm'),
  }),
};
