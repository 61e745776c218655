import type { StorybookConfig } from '@storybook/web-components-vite';
import type { Plugin } from 'vite';
import { writeThemes } from '../scripts/build/themes.js';
import { showScripts } from './show-scripts.js';
import { writeGuides } from './write-guides.js';

writeGuides();

/** Stories show the themes as they ship, so an edit to a source rebuilds them. */
const rebuildThemes: Plugin = {
  name: 'rebuild-themes',
  watchChange(file) {
    if (file.includes('/theme-sources/')) writeThemes();
  },
};

export default {
  framework: '@storybook/web-components-vite',
  stories: ['./guides/*.mdx', '../stories/**/*.stories.ts'],
  staticDirs: ['../stories/fixtures'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  viteFinal: (config) => ({ ...config, plugins: [showScripts, ...(config.plugins ?? []), rebuildThemes] }),
} satisfies StorybookConfig;
