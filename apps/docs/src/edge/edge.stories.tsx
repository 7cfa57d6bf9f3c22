import type { Meta, StoryObj } from '@storybook/react-vite';
import { MeasureAnEdge } from './measure-an-edge';

const meta: Meta = { title: 'Tools/Slanted edge', parameters: { layout: 'fullscreen' } };
export default meta;

export const SlantedEdge: StoryObj = { name: 'Slanted edge', render: () => <MeasureAnEdge /> };
