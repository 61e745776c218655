// Which kind of input the user last used. It is followed only while something asks.

import { listen, type Cleanup } from '../dom/events.js';

export type Device = 'pointer' | 'keyboard' | 'gamepad';

const inUse = new WeakMap<Document, Device>();
const padIds = new WeakMap<Document, string | undefined>();
const watchers = new WeakMap<Document, Set<() => void>>();

export const deviceInUse = (page: Document): Device => inUse.get(page) ?? 'pointer';

/** The `id` of the pad that was used last. */
export const lastPadId = (page: Document): string | undefined => padIds.get(page);

/** Whether anything follows the device. If not, `deviceInUse()` knows nothing. */
export const isDeviceWatched = (page: Document): boolean => Boolean(watchers.get(page)?.size);

export function noteDevice(page: Document, device: Device, padId = lastPadId(page)): void {
  if (device === deviceInUse(page) && padId === lastPadId(page)) return;
  inUse.set(page, device);
  padIds.set(page, padId);
  watchers.get(page)?.forEach((changed) => changed());
}

function onInput(event: Event & Partial<PointerEvent>): void {
  const page = event.currentTarget as Document;
  // A pad's presses arrive as made-up keys. Content that scrolls under a resting mouse also sends moves.
  if (event.type === 'keydown') {
    if (event.isTrusted) noteDevice(page, 'keyboard');
  } else if (event.type === 'pointerdown' || event.movementX || event.movementY) noteDevice(page, 'pointer');
}

/** Calls `changed` whenever the user takes up another device, or another pad. */
export function watchDevice(page: Document, changed: () => void): Cleanup {
  const listeners = watchers.get(page) ?? new Set();
  watchers.set(page, listeners.add(changed));
  // Adding the same function again does nothing, so all watchers share it.
  const stop = listen(page, 'keydown pointerdown pointermove', onInput, { capture: true });
  return () => {
    if (!listeners.delete(changed) || listeners.size > 0) return;
    stop();
    inUse.delete(page);
  };
}
