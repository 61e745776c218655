// Escape, Android's Back and their like. The browser decides whose turn it is wherever it can, so that a
// search field, a native popup and the app's own `CloseWatcher` come first.

import { all, byDefault, listen, nextTask, type Cleanup } from '../core/dom/events.js';
import { allWhere } from '../core/dom/tree.js';
import type { Reason } from '../core/input/reason.js';
import { isInFront, type StackEntry } from './stack.js';

type Watcher = EventTarget & { destroy(): void };

/** Things that open with no action of the user's between them hear the same request. Only one of ours answers. */
let isAnswered = false;

/** Stops the browser from closing a modal dialog by itself. It lets a page cancel that only once for each action. */
export const keepOpen = (dialog: HTMLDialogElement): Cleanup =>
  listen(dialog, 'cancel', (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    if (event.cancelable) return;
    dialog.setAttribute('closedby', 'none');
    setTimeout(() => dialog.removeAttribute('closedby'));
  });

/** The app's own popover in a layer, which is then in front of it. */
const popoverIn = ({ panel }: StackEntry): HTMLElement | undefined =>
  [...allWhere(panel, (node) => node.matches(':popover-open:not([popover=manual])'))].pop();

/** Calls `ask` for each request that is this layer's to answer. */
export function onCloseRequest(layer: StackEntry, ask: (reason: Reason) => void): Cleanup {
  const page = layer.host.ownerDocument;
  // Nobody asks for a tooltip, so the browser would close it together with what is beneath. It takes the key itself.
  const CloseWatcher =
    layer.host.role !== 'tooltip' && (page.defaultView as { CloseWatcher?: new () => Watcher }).CloseWatcher;
  let watcher: Watcher | undefined;
  /** While Escape is down: whether it is for this layer. */
  let isKeyOurs: boolean | undefined;

  /** A new watcher with no action of the user's before it may share a request with what is beneath. So we take the key. */
  let wasAsked = false;

  // A modal dialog has a watcher of the browser's own. Ours is used up by each request.
  function watch(): void {
    if (CloseWatcher && !layer.modal) (watcher ??= new CloseWatcher()).addEventListener('close', onRequest);
  }
  const watchAgain = nextTask(watch);

  function onRequest({ target }: Event): void {
    if (target !== watcher && target !== layer.panel) return;
    watcher = undefined;
    watchAgain.start();
    if (!(isKeyOurs ?? (!isAnswered && isInFront(layer, 'tooltip')))) return;
    wasAsked = isAnswered = true;
    setTimeout(() => (isAnswered = false));
    ask(isKeyOurs ? 'keyboard' : 'virtual');
  }

  function onKey(event: KeyboardEvent): void {
    isKeyOurs = undefined;
    if (event.key !== 'Escape') wasAsked = false;
    if (event.key !== 'Escape' || event.type === 'keyup') return;
    // Safari ends a composition with this code, and without `isComposing`.
    const isOurs = !event.isComposing && event.keyCode !== 229 && isInFront(layer);
    const popover = isOurs ? popoverIn(layer) : undefined;
    isKeyOurs = isOurs && !popover && !event.repeat;
    if (!isOurs || (CloseWatcher && event.isTrusted && !wasAsked)) return;

    // The fallback: for a browser without watchers, and for a key that is made up, as a gamepad's is.
    const field = event.composedPath()[0] as HTMLInputElement;
    if (event.isTrusted && field.type === 'search' && field.value) return;
    byDefault(event, () => {
      // Left to the browser, this would also close the dialog underneath, even one that refuses.
      event.preventDefault();
      if (event.repeat) return;
      if (popover) popover.hidePopover();
      else ask('keyboard');
    });
  }

  watch();
  return all(
    listen(page, 'keydown keyup pointerdown', onKey, { capture: true }),
    listen(layer.panel, 'cancel', onRequest),
    watchAgain.cancel,
    () => watcher?.destroy(),
  );
}
