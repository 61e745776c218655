import type { Decorator } from '@storybook/web-components-vite';

const sheets = import.meta.glob<string>('../../themes/*.css', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const themeNames = ['clean', 'pixel', 'hologram'];

export const themeText = (name: string): string => sheets[`../../themes/${name}.css`] ?? '';

const style = document.head.appendChild(document.createElement('style'));

/** Applies the toolbar's theme and direction. */
export const withLook: Decorator = (story, { globals, canvasElement }) => {
  style.textContent = themeText(globals.theme as string);
  canvasElement.dir = globals.direction as string;
  canvasElement.classList.add('story');
  return story();
};
