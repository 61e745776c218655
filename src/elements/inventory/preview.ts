// What a drag shows is the cell's own content, raised to the top layer. A copy would lose the page's styles,
// a canvas's picture and a component's properties.

import type { Cleanup } from '../../core/dom/events.js';
import type { Point } from '../../core/dom/geometry.js';

export interface Preview {
  moveTo(point: Point): void;
  remove: Cleanup;
}

const previewStyle = `all: inherit; position: fixed; inset: 0 auto auto 0; margin: 0; opacity: 1; outline: none;
  transform: none; transform-origin: 0 0; transition: none; animation: none; pointer-events: none`;

/** @param grip Where the pointer holds it, from its top left corner. */
export function raiseContent(option: HTMLElement, grip: { x: number; y: number }): Preview {
  const content = option.shadowRoot!.querySelector('slot')!;
  const zoom = option.currentCSSZoom || 1;
  const { width, height } = getComputedStyle(option);
  // The top layer escapes the transform with which a game scales its interface.
  const scale = option.getBoundingClientRect().width / zoom / (option.offsetWidth || 1);
  // An animation keeps the emptied cell's size, and leaves its `style` to the app.
  const keptSize = option.animate({ width: [width, width], height: [height, height] }, { fill: 'forwards' });
  content.style.cssText = previewStyle;
  Object.assign(content.style, { width, height, scale });
  content.setAttribute('part', 'preview');
  content.popover = 'manual';
  content.showPopover();
  return {
    moveTo({ clientX, clientY }) {
      content.style.translate = `${(clientX - grip.x) / zoom}px ${(clientY - grip.y) / zoom}px`;
      // Moving an element closes the popovers in it.
      if (option.isConnected) content.togglePopover(true);
    },
    remove() {
      keptSize.cancel();
      content.style.cssText = '';
      for (const name of ['popover', 'part', 'style']) content.removeAttribute(name);
    },
  };
}
