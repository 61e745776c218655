// A closed popup listens on its anchor. But an anchor may arrive late, or be replaced by a render.
// So each document or shadow root has one listener for all its popups, which sees the user reach an
// element with a wanted id, just before the event gets there.

import { listen, type Cleanup } from '../core/dom/events.js';
import type { Root } from '../core/dom/tree.js';

interface Watch {
  byId: Map<string, Set<() => void>>;
  stop: Cleanup;
}

const watches = new WeakMap<Root, Watch>();

function startWatch(root: Root): Watch {
  const byId: Watch['byId'] = new Map();
  const onEvent = (event: Event): void => {
    for (const node of event.composedPath()) byId.get((node as Element).id)?.forEach((reached) => reached());
  };
  const watch = {
    byId,
    stop: listen(root, 'pointerover focusin click contextmenu', onEvent, { capture: true }),
  };
  watches.set(root, watch);
  return watch;
}

/** Calls `reached` whenever the user is about to reach the element with this id. */
export function watchForAnchor(root: Root, id: string, reached: () => void): Cleanup {
  const { byId, stop } = watches.get(root) ?? startWatch(root);
  const callbacks = byId.get(id) ?? new Set();
  byId.set(id, callbacks.add(reached));
  return () => {
    callbacks.delete(reached);
    if (callbacks.size === 0) byId.delete(id);
    if (byId.size > 0) return;
    stop();
    watches.delete(root);
  };
}
