import type { Meta, StoryObj } from '@storybook/react-vite';
import { LensFileTool } from './lens-file-tool';

const meta: Meta = { title: 'Tools/Lens file', parameters: { layout: 'fullscreen' } };
export default meta;

export const LensFile: StoryObj = { name: 'Lens file', render: () => <LensFileTool /> };
