import { all, listen, type Cleanup } from '../dom/events.js';

/** Receives the rest of a pointer's press, which ends exactly once however the pointer is lost. */
export interface Drag {
  onMove(event: PointerEvent): void;
  /** @param release The `pointerup`, if that is how it has ended. */
  onEnd(release?: PointerEvent): void;
}

/** Follows a held pointer until it is released or lost. The returned function ends that early. */
export function followPointer(host: Element, down: PointerEvent, drag: Drag): Cleanup {
  const view = host.ownerDocument.defaultView!;
  let ended = false;
  const end = (event?: Event): void => {
    if (ended) return;
    ended = true;
    stopListening();
    drag.onEnd(event?.type === 'pointerup' ? (event as PointerEvent) : undefined);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    // A move without the primary button means that we missed its release.
    if (event.type === 'pointermove' && event.buttons & 1) drag.onMove(event);
    else end(event);
  };
  const stopListening = all(
    listen(view, 'pointermove pointerup pointercancel', onPointer, { capture: true }),
    listen(view, 'blur dragstart', end),
    listen(view, 'contextmenu', () => down.pointerType === 'touch' || end()),
    listen<PointerEvent>(host, 'lostpointercapture', (event) => event.target === host && onPointer(event)),
  );
  return end;
}

export const isPrimaryPress = (event: PointerEvent): boolean => event.isPrimary && event.button === 0;

/** Keeps a drag going over iframes and outside the window. */
export function capturePointer(host: Element, down: PointerEvent): void {
  // A pointer made up by a script cannot be captured.
  if (down.isTrusted) host.setPointerCapture(down.pointerId);
}
