import type { Meta, StoryObj } from '@storybook/react-vite';
import { CompareAFile as Page } from './compare-a-file';

const meta: Meta = { title: 'Tools/Compare a file', parameters: { layout: 'fullscreen' } };
export default meta;

export const CompareAFile: StoryObj = { name: 'Compare a file', render: () => <Page /> };
