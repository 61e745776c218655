// The rest of a captured press. It outlasts the binding, which the app may render anew as it takes the value.

import { all, listen } from '../../core/dom/events.js';

/** In some systems the context menu comes just after the release. */
const AFTERMATH = 100;

const first = { capture: true };

function swallow(event: Event): void {
  event.stopImmediatePropagation();
  // A cancelled `pointerdown` has no `mousedown`, and only cancelling that keeps the focus in every browser.
  if (event.type !== 'pointerdown') event.preventDefault();
}

/** Keeps a key from the page, with its repeats and its release. */
export function swallowKey(view: Window, down: KeyboardEvent): void {
  swallow(down);
  const onKey = (event: KeyboardEvent): void => {
    if ((event.code || event.key) !== (down.code || down.key)) return;
    // A new press means that the release went missing, as it does on a Mac while Command is held.
    if (event.type === 'keyup' || event.repeat) swallow(event);
    if (!event.repeat) stop();
  };
  const stop = all(
    listen(view, 'keydown keyup', onKey, first),
    listen(view, 'blur', () => stop()),
  );
}

/** Keeps a mouse button from the page, with its release, its click and its context menu. */
export function swallowButton(view: Window, down: MouseEvent): void {
  swallow(down);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onEvent = (event: MouseEvent): void => {
    const isScripted = event.type === 'click' && event.detail === 0;
    if (isScripted || (event.button !== down.button && event.type !== 'contextmenu')) return;
    swallow(event);
    if (event.type.endsWith('up')) timer ??= setTimeout(stop, AFTERMATH);
  };
  const stop = all(
    listen(view, 'mousedown pointerup mouseup click auxclick dblclick contextmenu', onEvent, first),
    listen(view, 'pointerdown pointercancel', () => stop(), first),
    listen(view, 'blur', () => stop()),
    () => clearTimeout(timer),
  );
}
