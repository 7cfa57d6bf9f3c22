import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { apiPlugin } from './api-plugin.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.mdx', '../src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: {
    actions: false,
    backgrounds: false,
    changeDetection: false,
    // Only React's development build reports a bad key or bad nesting, so the tests ask for it.
    developmentModeForBuild: !!process.env.MTF_KIT_CHECK_SITE,
    interactions: false,
    measure: false,
    menuOnboardingChecklist: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  // The components come built, so their props are read from their declarations instead.
  typescript: { reactDocgen: false },
  viteFinal: (vite) => mergeConfig(vite, { plugins: [apiPlugin()], build: { chunkSizeWarningLimit: 4000 } }),
};

export default config;
