import type { Meta, StoryObj } from '@storybook/react-vite';
import { Workbench as Page } from './workbench';

const meta: Meta = { title: 'Tools/Workbench', parameters: { layout: 'fullscreen' } };
export default meta;

export const Workbench: StoryObj = { name: 'Workbench', render: () => <Page /> };
