import { mergeConfig } from 'vite';
import { sourceAliases, workerSourceDefine } from '../../scripts/build-settings.js';

export default {
  framework: '@storybook/html-vite',
  stories: ['../stories/*.stories.ts'],
  addons: ['@storybook/addon-docs'],
  staticDirs: ['../explorer/public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // None of these tools has anything to say about a canvas.
  features: {
    actions: false,
    backgrounds: false,
    highlight: false,
    interactions: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      // These two run the packages from source. An application that installs them needs neither.
      resolve: { alias: sourceAliases },
      define: workerSourceDefine(),
      build: { reportCompressedSize: false, chunkSizeWarningLimit: 5000 },
    }),
};
