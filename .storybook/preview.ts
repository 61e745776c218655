import type { Preview } from '@storybook/web-components-vite';
import { createElement, lazy, Suspense } from 'react';
import { withActions } from '../stories/support/actions.js';
import '../stories/support/layout.css';
import { withOwnLinks } from '../stories/support/links.js';
import { themeNames, withLook } from '../stories/support/look.js';
import { exampleCode } from '../stories/support/markup.js';
import { withScript } from '../stories/support/script.js';

// Lazy, so that a story on its own does not load the manual and the docs blocks.
const ElementPage = lazy(async () => ({
  default: (await import('../stories/support/pages.js')).ElementPage,
}));

export default {
  tags: ['autodocs'],
  decorators: [withScript, withActions, withOwnLinks, withLook],
  initialGlobals: { theme: 'clean', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: { icon: 'paintbrush', items: [...themeNames, 'base', 'none'], dynamicTitle: true },
    },
    direction: {
      description: 'Direction',
      toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  parameters: {
    controls: { expanded: true },
    docs: {
      page: () => createElement(Suspense, null, createElement(ElementPage)),
      canvas: { sourceState: 'shown' },
      source: { transform: exampleCode, excludeDecorators: true },
      codePanel: true,
    },
    options: {
      // Storybook reads this without running it, so it has to be written out here.
      storySort: {
        order: [
          'Introduction',
          'Overview',
          'Showcase',
          'Guides',
          [
            'Loading',
            'Controls',
            'Layers',
            'Fields, images and the frame rate',
            'Widgets',
            'Theming',
            'Utility and debug style sheets',
            'JSON style sheets',
            'Accessibility',
            'Frameworks',
            'Building on the kit',
            'Testing an app',
            'Games',
            'Steps and quests',
            'Router',
            'Data binding',
            '*',
            'Reference',
            'Performance',
            'Architecture',
          ],
          'Controls',
          [
            'Button',
            'Checkbox',
            'Checkbox group',
            'Switch',
            'Radio group',
            'Radio',
            'Toggle',
            'Toggle group',
            'Slider',
            'Field',
          ],
          'Pickers',
          ['Select', 'Combobox', 'Listbox', 'Option', 'Number field', 'Range slider'],
          'Structure',
          ['Tabs', 'Disclosure', 'Toolbar', 'Tree', 'Tree item', 'Splitter', 'Scroll', 'Image'],
          'Feedback',
          ['Progress', 'Meter', 'Toaster', 'Toast'],
          'Layers',
          ['Dialog', 'Popover', 'Tooltip', 'Menu', 'Menu item', 'Layer'],
          'Games',
          [
            'Spatial nav',
            'Option stepper',
            'Key binding',
            'Prompt',
            'Inventory',
            'Step HUD',
            'Step',
            'Quest journal',
            'FPS',
          ],
          'Routing',
          ['Router', 'Route'],
          'Binding',
          'Styling',
        ],
      },
    },
  },
} satisfies Preview;
