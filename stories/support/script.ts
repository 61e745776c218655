// The script of an example: what a user would write beside the markup, with no Lit or Storybook in it.

import type { Decorator } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';

export interface Script {
  start: (root?: Element) => void;
  text: string;
}

/**
 * A story's parameters. `run` is an arrow function with a block, whose `root` is shown as `document`.
 * `.storybook/show-scripts.ts` fills in `text`.
 */
export function script(run: (root: ParentNode) => void, text = ''): { script: Script } {
  // Lit hands over the element before it is on the page.
  return { script: { text, start: (root) => root && queueMicrotask(() => run(root)) } };
}

/** Runs the script once for each copy of the markup, and not again when a control changes it. */
export const withScript: Decorator = (story, { parameters }) => {
  const start = (parameters.script as Script | undefined)?.start;
  return start ? html`<div ${ref(start)}>${story()}</div>` : story();
};
