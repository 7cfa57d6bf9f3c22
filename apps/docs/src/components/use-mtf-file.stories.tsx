import type { Meta } from '@storybook/react-vite';
import { example } from '../story/example';
import { withMembers } from '../story/members-page';
import { OwnFileInput } from './examples/own-file-input';
import ownFileInput from './examples/own-file-input?raw';

/** Reads a File, its bytes or its text in a Web Worker. Use it where `MtfViewer` would show too much. */
const meta: Meta = {
  title: 'Components/useMtfFile',
  tags: ['autodocs'],
  parameters: withMembers({ Options: 'UseMtfFileOptions', Result: 'UseMtfFileResult' }),
};
export default meta;

/** The first file is simulated. Choose one of your own. */
export const FileInput = { name: 'With your own input', ...example(OwnFileInput, ownFileInput, {}) };
