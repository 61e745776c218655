import type { Decorator } from '@storybook/web-components-vite';
import theming from '../../docs/theming.md?raw';

const sheets = import.meta.glob<string>('../../themes/*.css', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const themeNames = ['clean', 'pixel', 'hologram'];

/** The theme that the manual builds, from the manual's own CSS. */
function guideTheme(): string {
  const guide = theming.split(/^## /m).find((section) => section.startsWith('A theme of your own'))!;
  const steps = [...guide.matchAll(/```css\n([^]*?)```/g)].map(([, css]) => css).join('');
  return steps.replace(/@import .*\/base\.css';/, () => themeText('base'));
}

export const themeText = (name: string): string =>
  name === 'guide' ? guideTheme() : (sheets[`../../themes/${name}.css`] ?? '');

const style = document.head.appendChild(Object.assign(document.createElement('style'), { id: 'theme' }));

/** Applies the toolbar's theme and direction. */
export const withLook: Decorator = (story, { globals, canvasElement }) => {
  // The toolbar does not reach an example in a frame of its own, so the docs page passes its choice on.
  const { theme, direction } =
    frameElement?.closest<HTMLElement>('[data-theme][data-direction]')?.dataset ?? globals;
  style.textContent = themeText(theme as string);
  canvasElement.dir = direction as string;
  canvasElement.classList.add('story');
  return story();
};
