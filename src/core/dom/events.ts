export type Cleanup = () => void;

/** Dispatches a custom event, and returns false if it was cancelled. */
export function emit(target: EventTarget, type: string, init?: CustomEventInit): boolean {
  return target.dispatchEvent(new CustomEvent(type, init));
}

/** Listens for each of the space-separated types, until the returned function is called. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): Cleanup {
  const list = types.split(' ');
  for (const type of list) target.addEventListener(type, listener as EventListener, options);
  return () => {
    for (const type of list) target.removeEventListener(type, listener as EventListener, options);
  };
}

/** Joins clean-ups into one. */
export const all =
  (...cleanups: (Cleanup | undefined)[]): Cleanup =>
  () => {
    for (const cleanup of cleanups) cleanup?.();
  };

/**
 * Calls `action` once the event has reached its last listener, which is when a browser runs its own
 * default behaviour. Call it from a capturing listener: one that is added to a node in the phase that
 * is under way there does not run, and the action would be a task late. Returns a function that acts now.
 */
export function afterDispatch(event: Event, action: () => void): Cleanup {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  let done = false;
  const finish = (): void => {
    if (done) return;
    done = true;
    stopListening();
    clearTimeout(timer);
    action();
  };
  const onEvent = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || event.currentTarget === last)) finish();
  };
  const stopListening = all(...path.map((target) => listen(target, event.type, onEvent)));
  // After stopImmediatePropagation(), none of those listeners runs.
  const timer = setTimeout(finish);
  return finish;
}

/** Calls `action` as the event's default behaviour: after its dispatch, unless it was cancelled. */
export function byDefault(event: Event, action: () => void): void {
  afterDispatch(event, () => event.defaultPrevented || action());
}

/** Puts off an action. A resize observer that changes the layout at once makes the browser report an error. */
export function nextTask(action: () => unknown): { start: () => void; cancel: Cleanup } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => clearTimeout(timer);
  const start = (): void => {
    cancel();
    timer = setTimeout(action);
  };
  return { start, cancel };
}
