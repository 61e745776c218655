// Listeners are an eighth of what mounting a control costs, and most controls on a page never get any input.
// So the document listens for them all, and each adds its own as its first event is on the way down to it.

import { listen, type Cleanup } from '../dom/events.js';
import { rootOf } from '../dom/tree.js';
import * as hook from '../element/hooks.js';

interface Sleeper extends Element {
  /** Adds its listeners. It must be safe to repeat. */
  [hook.wake](): void;
}

const sleepers = new Set<EventTarget>();
let stopListening: Cleanup;

function wakeAlong(event: Event): void {
  for (const target of event.composedPath()) if (sleepers.has(target)) (target as Sleeper)[hook.wake]();
}

export function awaitInput(sleeper: Sleeper): void {
  // Not every event leaves a shadow root.
  if (rootOf(sleeper) !== document) sleeper[hook.wake]();
  else if (sleepers.add(sleeper).size === 1)
    stopListening = listen(document, 'pointerenter pointerdown keydown focus', wakeAlong, { capture: true });
}

export function forgetInput(sleeper: Sleeper): void {
  if (sleepers.delete(sleeper) && sleepers.size === 0) stopListening();
}
