// The package's own SignalWatcher and watch() keep elements alive for good (lit/lit#5364).

import { Signal } from '@lit-labs/signals';
import { listOwnKind } from '../../store/shared-state.js';
import type { Cleanup } from '../dom/events.js';

/** Runs a function now, and again in a microtask after a signal that it read has changed. */
export function effect(run: () => void): Cleanup {
  listOwnKind();
  let stopped = false;
  const computed = new Signal.Computed(run);
  const read = (): void => {
    if (stopped) return;
    watcher.watch();
    Signal.subtle.untrack(() => computed.get());
  };
  const watcher = new Signal.subtle.Watcher(() => queueMicrotask(read));
  watcher.watch(computed);
  read();
  return () => {
    if (!stopped) watcher.unwatch(computed);
    stopped = true;
  };
}
