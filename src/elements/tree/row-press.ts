import { partOf } from '../../core/element/shadow.js';
import type { Press } from '../../core/input/press.js';

/** Whether an event has come through one of an item's own parts. */
export const isOnPart = (event: Event, item: Element, name: string): boolean =>
  event.composedPath().includes(partOf(item, name));

/** Aimed at the item as a whole, by no real pointer: by a key, assistive technology, or a script such as a test's. */
const isVirtual = (event: Event, item: Element): boolean =>
  event.composedPath()[0] === item &&
  (!event.isTrusted || (event.type === 'click' && !(event as UIEvent).detail));

/** An item's box holds its children too. This makes its row alone hovered, pressed and clicked. */
export function confineToRow(press: Press, item: Element): Press {
  const handle = press.handleEvent.bind(press);
  press.handleEvent = (event) => {
    const needsRow = /^(pointerdown|click)$/.test(event.type) && !isVirtual(event, item);
    if (event.type === 'pointerenter' && event.currentTarget === item) {
      // The row hears next. Most are never hovered, so it has had no listeners until now.
      for (const type of ['pointerenter', 'pointerleave']) partOf(item, 'row').addEventListener(type, press);
    } else if (!needsRow || isOnPart(event, item, 'row')) handle(event);
  };
  return press;
}
