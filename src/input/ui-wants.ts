// One verdict for each event, made before anything has acted on it, and handed on from a press to its release.

import { listen } from '../core/dom/events.js';
import { arePadsInUse } from '../core/input/gamepad.js';
import { isBlocked, isTakenOver, wantsKey, wantsPointer } from './interest.js';

type AnyEvent = KeyboardEvent & PointerEvent & TouchEvent;

const verdicts = new WeakMap<Event, boolean>();
/** Whether the UI got the latest press of each key, mouse button, pointer and finger. */
const presses = new Map<string, boolean>();
/** The latest `pointerdown`. The `mousedown` or `touchstart` that follows it is the same press. */
let latest: { button?: number; isWanted: boolean } | undefined;

function remember(source: string, isWanted: boolean): boolean {
  presses.set(source, isWanted);
  return isWanted;
}

/** For what gets a new number at each press. A release with no known press is the game's, so that it cannot stick. */
function forget(source: string): boolean {
  const isWanted = presses.get(source) ?? false;
  presses.delete(source);
  return isWanted;
}

function judgeKey(event: KeyboardEvent, page: Document): boolean {
  const key = `key ${event.code || event.key}`;
  const pressed = presses.get(key);
  if (event.type === 'keyup') return pressed ?? false;
  // A repeat never goes to a game that will not get the release.
  if ((event.repeat || event.type === 'keypress') && pressed !== undefined)
    return pressed || wantsKey(event, page);
  return remember(key, wantsKey(event, page));
}

function judgeTouch(event: TouchEvent, page: Document): boolean {
  const fingers = [...(event.changedTouches ?? [])].map(({ identifier }) => `finger ${identifier}`);
  if (fingers.length === 0) return wantsPointer(event, page);
  if (event.type === 'touchmove') return isBlocked(page) || fingers.every((finger) => presses.get(finger));
  if (event.type !== 'touchstart') return fingers.map(forget).every(Boolean);
  const isWanted = samePress(0) ?? wantsPointer(event, page);
  for (const finger of fingers) remember(finger, isWanted);
  return isWanted;
}

const samePress = (button: number): boolean | undefined =>
  latest?.button === button ? latest.isWanted : undefined;

function judgePointer(event: PointerEvent, page: Document): boolean {
  const pointer = `pointer ${event.pointerId}`;
  const button = `button ${event.button}`;
  switch (event.type) {
    case 'pointerdown':
      latest = { button: event.button, isWanted: wantsPointer(event, page) };
      return remember(pointer, remember(button, latest.isWanted));
    case 'mousedown': {
      const isWanted = samePress(event.button) ?? wantsPointer(event, page);
      // The same button may go down again while another is held, which makes no `pointerdown`.
      latest = { isWanted };
      return remember(button, isWanted);
    }
    case 'pointerup':
    case 'pointercancel':
      return forget(pointer);
    case 'mouseup':
      return presses.get(button) ?? false;
    case 'pointermove':
    case 'mousemove': {
      const dragged = event.type === 'mousemove' ? latest?.isWanted : presses.get(pointer);
      if (!event.buttons || dragged === undefined) break;
      return dragged || isBlocked(page);
    }
    case 'click':
    case 'auxclick':
    case 'dblclick':
    case 'contextmenu':
      // Without a count or a button, a key or a script has made it.
      if (event.detail > 0 || event.button > 0) return presses.get(button) ?? wantsPointer(event, page);
  }
  return wantsPointer(event, page);
}

function pageOf({ target }: Event): Document {
  const node = target as Node | null;
  return node?.nodeType
    ? (node.ownerDocument ?? (node as Document))
    : ((target as Window | null)?.document ?? document);
}

function verdictOn(event: Event): boolean {
  let verdict = verdicts.get(event);
  if (verdict === undefined) {
    const page = pageOf(event);
    watch(page.defaultView);
    const judge = event.type.startsWith('key')
      ? judgeKey
      : event.type.startsWith('touch')
        ? judgeTouch
        : judgePointer;
    verdict = judge(event as AnyEvent, page);
    verdicts.set(event, verdict);
  }
  return verdict;
}

const watched = new WeakSet<Window>();

/** Only an earlier listener on the window can come before these, and its question gets the same verdict. */
function watch(view: Window | null | undefined): void {
  if (!view || watched.has(view)) return;
  watched.add(view);
  const types = 'keydown pointerdown pointerup pointercancel mousedown touchstart touchend touchcancel';
  listen(view, types, verdictOn, { capture: true, passive: true });
}

function start(): (input: Event | 'gamepad') => boolean {
  watch(globalThis.document?.defaultView);
  return (input) => {
    if (input === 'gamepad')
      return Boolean(globalThis.document) && (isTakenOver(document) || arePadsInUse(document));
    if (typeof input?.type !== 'string') throw new TypeError("uiWants() expects an event or 'gamepad'");
    return verdictOn(input);
  };
}

// It has to see the presses from before its first call. Marked as pure, it starts only in a bundle that uses it.
/**
 * Whether a game should ignore a key, pointer, touch or wheel event, because it is meant for the UI. A release goes to
 * whoever got its press. With `'gamepad'`, whether a game that polls should ignore the pads for now.
 */
export const uiWants = /* @__PURE__ */ start();
