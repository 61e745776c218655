// There is no layout. An element either has a box, of no size, or has none.

import { fill, replace } from './patch.js';
import { asList } from './queries.js';
import { isInert, topModal } from './top-layer.js';
import { isElement, renderedPath, retarget } from './tree.js';

export const isRendered = (element: Element): boolean =>
  element.isConnected && renderedPath(element).every((box) => getComputedStyle(box).display !== 'none');

export const hasBox = (element: Element): boolean =>
  isRendered(element) && getComputedStyle(element).display !== 'contents';

export const isInvisible = (element: Element): boolean =>
  /hidden|collapse/.test(getComputedStyle(element).visibility);

function fillHitTesting(): void {
  let pointed: Element | undefined;
  const onPointer = (event: Event): void => void (pointed = event.composedPath().find(isElement));
  for (const type of ['pointerover', 'pointermove', 'pointerdown'])
    window.addEventListener(type, onPointer, true);

  // Every point is where the pointer last was, or else on the backdrop of a modal dialog.
  function elementFromPoint(this: Node): Node {
    return retarget(
      pointed?.isConnected && !isInert(pointed) ? pointed : (topModal() ?? document.body),
      this,
    );
  }
  for (const root of [document, ShadowRoot.prototype]) replace(root, { elementFromPoint });
}

export function fillLayout(): void {
  fillHitTesting();
  replace(Element.prototype, {
    checkVisibility(options: CheckVisibilityOptions = {}): boolean {
      return (
        hasBox(this) && !((options.visibilityProperty || options.checkVisibilityCSS) && isInvisible(this))
      );
    },
    getClientRects(): DOMRect[] {
      return asList(hasBox(this) ? [this.getBoundingClientRect()] : []);
    },
  });

  fill(Element.prototype, {
    getAnimations: () => [],
    setPointerCapture() {},
    releasePointerCapture() {},
    hasPointerCapture: () => false,
    scrollIntoView() {},
    scrollTo(x?: ScrollToOptions | number, y?: number): void {
      const { left = this.scrollLeft, top = this.scrollTop } =
        typeof x === 'object' ? x : { left: x, top: y };
      Object.assign(this, { scrollLeft: left, scrollTop: top });
    },
    scrollBy(x?: ScrollToOptions | number, y?: number): void {
      const { left = 0, top = 0 } = typeof x === 'object' ? x : { left: x, top: y };
      Object.assign(this, { scrollLeft: this.scrollLeft + left, scrollTop: this.scrollTop + top });
    },
  });
  fill(HTMLElement.prototype, {
    get innerText(): string {
      return this.textContent;
    },
    set innerText(text: string) {
      this.textContent = text;
    },
  });
}
