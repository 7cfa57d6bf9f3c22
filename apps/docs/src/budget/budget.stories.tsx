import type { Meta, StoryObj } from '@storybook/react-vite';
import { CameraBudget as Page } from './camera-budget';

const meta: Meta = { title: 'Tools/Camera budget', parameters: { layout: 'fullscreen' } };
export default meta;

export const CameraBudget: StoryObj = { name: 'Camera budget', render: () => <Page /> };
