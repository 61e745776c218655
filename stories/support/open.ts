import type { StoryObj } from '@storybook/web-components-vite';

/** A story that starts with its overlays open. It stays off the docs page, which it would cover. */
export function opened(story: StoryObj, selector: string): StoryObj {
  return {
    ...story,
    tags: ['!autodocs'],
    play({ canvasElement }) {
      for (const overlay of canvasElement.querySelectorAll(selector)) overlay.toggleAttribute('open', true);
    },
  };
}
