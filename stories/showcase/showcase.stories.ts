import type { Meta, StoryObj } from '@storybook/web-components-vite';
import './game.css';
import markup from './game.html?raw';
import { startGame } from './game.js';
import script from './game.ts?raw';

export default { title: 'Showcase', tags: ['!autodocs'] } satisfies Meta;

/** A whole small game. Switch the theme in the toolbar: the markup stays the same. */
export const TheLastLighthouse: StoryObj = {
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true, source: { code: `${markup}\n<script type="module">\n${script}</script>` } },
  },
  render() {
    const root = document.createElement('div');
    root.innerHTML = markup;
    startGame(root);
    return root;
  },
};
