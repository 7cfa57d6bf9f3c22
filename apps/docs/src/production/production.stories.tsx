import type { Meta, StoryObj } from '@storybook/react-vite';
import { ProductionDashboard as Page } from './production-dashboard';

const meta: Meta = { title: 'Tools/Production dashboard', parameters: { layout: 'fullscreen' } };
export default meta;

export const ProductionDashboard: StoryObj = { name: 'Production dashboard', render: () => <Page /> };
