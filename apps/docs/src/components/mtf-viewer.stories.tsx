import type { Meta } from '@storybook/react-vite';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { withMembers } from '../story/members-page';
import { AnyFile } from './examples/any-file';
import anyFile from './examples/any-file?raw';

/**
 * Drop any file on it, and get its plots, its warnings and what was assumed. It asks for just what the file leaves
 * unsaid, such as a pixel pitch. The file is read in a Web Worker, and nothing is uploaded.
 */
const meta: Meta = {
  title: 'Components/MtfViewer',
  tags: ['autodocs'],
  parameters: withMembers({ Props: 'MtfViewerProps' }),
};
export default meta;

/** The file is simulated. Without `defaultFile`, the viewer starts by asking for one. */
export const BenchExport = {
  name: "A bench's export",
  ...example(AnyFile, anyFile, { min: slider(0.65, [0.3, 0.9, 0.01], 'The least MTF at 60 cy/mm') }),
};
