import type { Meta } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Members } from '../reference/members';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { ExamplesPage } from '../story/examples-page';
import { MeasuredEdge } from './examples/measured-edge';
import measuredEdge from './examples/measured-edge?raw';

function Page(): ReactElement {
  return (
    <>
      <ExamplesPage />
      <h2>Props</h2>
      <Members of="SlantedEdgeProps" />
    </>
  );
}

/** Takes a photograph, finds its slanted edges, and shows the SFR of the one that the reader picks. */
const meta: Meta = { title: 'Components/SlantedEdge', tags: ['autodocs'], parameters: { docs: { page: Page } } };
export default meta;

/** The picture is simulated. Without `defaultImage`, the component starts by asking for one. */
export const Chart = example(MeasuredEdge, measuredEdge, {
  pitch: slider(4, [1, 10, 0.1], 'Pixel pitch, µm'),
});
