import type { Preview } from '@storybook/web-components-vite';
import { withActions } from '../stories/support/actions.js';
import '../stories/support/layout.css';
import { themeNames, withLook } from '../stories/support/look.js';

export default {
  tags: ['autodocs'],
  decorators: [withActions, withLook],
  initialGlobals: { theme: 'clean', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: { icon: 'paintbrush', items: [...themeNames, 'none'], dynamicTitle: true },
    },
    direction: {
      description: 'Direction',
      toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  parameters: {
    controls: { expanded: true },
    options: { storySort: { order: ['Showcase', 'Controls', 'Layers', '*'] } },
  },
} satisfies Preview;
