import { listen, type Cleanup } from './events.js';

type Listener = (event: Event) => void;

const groups = new WeakMap<EventTarget, Map<string, [listeners: Set<Listener>, stop: Cleanup]>>();

/**
 * Like `listen()` in the capture phase, for a window, document or root that many elements listen on.
 * All who name the same types share one listener for each.
 */
export function listenShared<E extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
): Cleanup {
  const byTypes = groups.get(target) ?? groups.set(target, new Map()).get(target)!;
  const tellAll = (event: Event): void => listeners.forEach((one) => one(event));
  if (!byTypes.has(types)) byTypes.set(types, [new Set(), listen(target, types, tellAll, { capture: true })]);
  const [listeners, stop] = byTypes.get(types)!;
  listeners.add(listener as Listener);
  return () => {
    if (!listeners.delete(listener as Listener) || listeners.size > 0) return;
    byTypes.delete(types);
    stop();
  };
}
