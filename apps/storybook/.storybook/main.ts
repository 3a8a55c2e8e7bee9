import type { StorybookConfig } from '@storybook/react-vite';
import { defaultClientConditions, mergeConfig } from 'vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: { sidebarOnboardingChecklist: false },
  // The widgets' source, so that an edit shows at once.
  viteFinal: (vite) =>
    mergeConfig(vite, { resolve: { conditions: ['porthole-source', ...defaultClientConditions] } }),
};

export default config;
