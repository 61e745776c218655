// Orca calls a custom element an image if it has a name and no text. So a control that is named from outside gets a
// space, in a box of no size. As generated content, Chromium would report it anew at each frame of an animation around it.

import { css } from '@lit/reactive-element';

// Firefox needs one of zero width too. That is generated, so that it is no part of an item's text.
export const textlessStyles = css`
  data { position: absolute; top: 0; left: 0; contain: strict; white-space: pre; }
  @supports (-moz-orient: block) { data::after { content: '\\200b'; } }
`;

/** Call it once the name is derived. */
export function fitSpace(host: Element): void {
  const root = host.shadowRoot;
  const last = root?.lastChild as Element | undefined;
  const isNamed = host.hasAttribute('aria-label') || host.hasAttribute('aria-labelledby');
  if (last?.localName !== 'data') {
    if (isNamed) root?.appendChild(document.createElement('data')).append(' ');
  } else if (!isNamed) last.remove();
}
