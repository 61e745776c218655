import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { focusFirst, tabCandidates } from '../../core/dom/focus.js';
import { topModal } from '../../core/dom/modal.js';
import { isTab } from '../../core/input/keys.js';

/**
 * Makes Tab wrap around in a modal dialog, where the browser would go on to its own toolbar. A stop is
 * put at the far end while Tab is down, so the browser still decides what is reachable on the way.
 */
export function loopTab(dialog: HTMLElement): Cleanup {
  const page = dialog.ownerDocument;
  const stop = page.createElement('span');
  stop.tabIndex = 0;
  stop.style.position = 'fixed';
  const remove = (): void => stop.remove();
  stop.addEventListener('focus', () => {
    const inside = [...tabCandidates(dialog)].filter((element) => element !== stop);
    focusFirst([...(stop.previousSibling ? inside : inside.reverse()), dialog]);
    remove();
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isTab(event) || topModal(page) !== dialog) return;
    const fromDialog = event.composedPath()[0] === dialog;
    dialog[event.shiftKey ? 'prepend' : 'append'](stop);
    // Nothing comes before the dialog itself, not even the stop.
    if (fromDialog && event.shiftKey) {
      event.preventDefault();
      stop.focus();
    }
  };
  return all(remove, listen(page, 'keydown', onKeyDown, { capture: true }), listen(dialog, 'keyup', remove));
}
