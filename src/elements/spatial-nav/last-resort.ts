import { afterDispatch, byDefault, listen } from '../../core/dom/events.js';

/**
 * Like `byDefault()` for a listener on the document, but after the default behaviours of the target and the
 * containers around it. Those run in the order of their asking, so this asks only as the event reaches its target.
 */
export function asLastResort(event: Event, action: () => void): void {
  let hasAsked = false;
  const ask = (seen: Event): void => {
    if (seen !== event) return;
    hasAsked = true;
    byDefault(event, action);
  };
  const stop = listen(event.composedPath()[0]!, event.type, ask, { capture: true });
  afterDispatch(event, () => {
    stop();
    if (!hasAsked && !event.defaultPrevented) action();
  });
}
