// What a browser does for Escape, Tab and Enter, where user-event does not.

import { controlsOf, formOf, isSubmitButton } from './controls.js';
import { isTabStop } from './focus.js';
import { wrap } from './patch.js';
import { closesByItself } from './popover.js';
import { kindOf, topLayer, topModal } from './top-layer.js';
import { focusedElement, isShadowRoot, renderedDescendants, rootOf } from './tree.js';

function onEscape(): void {
  const layer = topLayer().findLast((layer) => closesByItself(layer) || kindOf(layer) === 'modal');
  if (!layer || layer.getAttribute('closedby') === 'none') return;
  if (closesByItself(layer)) layer.hidePopover();
  else (layer as HTMLDialogElement).requestClose();
}

const isInShadow = (element: Element | null | undefined): boolean =>
  Boolean(element && isShadowRoot(rootOf(element)));

/** user-event sees neither into shadow roots nor that a modal dialog makes the rest inert. Other moves stay its own. */
function onTab(event: KeyboardEvent): void {
  const modal = topModal();
  const focused = focusedElement(document);
  const order = renderedDescendants(modal ?? document.body);
  if (event.shiftKey) order.reverse();
  const ahead = order.slice(order.indexOf(focused!) + 1);
  const next = ahead.find(isTabStop) ?? (modal && order.find(isTabStop));
  if (!modal && !isInShadow(focused) && !isInShadow(next)) return;
  event.preventDefault();
  if (next) next.focus();
  else if (!modal) focused?.blur();
}

function defaultButtonFor(field: Element): HTMLElement | undefined {
  const form = field.localName === 'input' && formOf(field);
  return form ? controlsOf(form).find(isSubmitButton) : undefined;
}

/** user-event looks for a form's default button before the key's listeners have run, and a browser afterwards. */
function dispatchEnter(field: Element, event: Event, dispatch: () => boolean): boolean {
  const before = defaultButtonFor(field);
  const result = dispatch();
  const button = defaultButtonFor(field);
  if (button && button !== before && !event.defaultPrevented) {
    event.preventDefault();
    button.click();
  }
  return result;
}

export function fillKeys(): void {
  // Not a listener, since this must come after all of them.
  wrap(Element.prototype, 'dispatchEvent', (target, dispatch, event) => {
    // happy-dom calls it again for each node on the path.
    if (!(event instanceof KeyboardEvent) || event.eventPhase !== Event.NONE) return dispatch(event);
    const { type, key } = event;
    if (type === 'keypress' && key === 'Enter') return dispatchEnter(target, event, () => dispatch(event));
    const result = dispatch(event);
    if (type === 'keydown' && !event.defaultPrevented) {
      if (key === 'Escape') onEscape();
      if (key === 'Tab') onTab(event);
    }
    return result;
  });
}
