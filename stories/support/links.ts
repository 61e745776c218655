import type { Decorator } from '@storybook/web-components-vite';

function keepInFrame({ target }: Event): void {
  (target as Element).closest('a')?.setAttribute('target', '_self');
}

/** Storybook's page has `<base target="_parent">`, and a router leaves a link with such a target to the browser. */
export const withOwnLinks: Decorator = (story, { canvasElement }) => {
  canvasElement.addEventListener('click', keepInFrame, true);
  return story();
};
