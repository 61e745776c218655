// The one poller of a document's gamepads. It runs only while it has a listener, a pad and a visible page.

import { all, listen, type Cleanup } from '../dom/events.js';
import { noteDevice } from './device.js';

const STICK_THRESHOLD = 0.5;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 120;

/** The numbers of the standard layout's D-pad. The left stick reports as these too. */
export const UP = 12,
  DOWN = 13,
  LEFT = 14,
  RIGHT = 15;

export interface PadListener {
  /** Returns whether it took the press, which the listeners after it then do not get. Directions repeat. */
  down(button: number, repeat: boolean): boolean;
  /** Ends a press that it took. @param lost The pad or the page went away, and the user did not let go. */
  up(button: number, lost: boolean): void;
}

function connectedPads(view: Window): Gamepad[] {
  try {
    return view.navigator.getGamepads().filter((pad) => pad?.connected) as Gamepad[];
  } catch {
    // An insecure page has no such function, and a permissions policy makes it throw.
    return [];
  }
}

function buttonsHeldOn({ mapping, buttons, axes: [x = 0, y = 0] }: Gamepad): number[] {
  // In another layout a button's number means nothing, but the first two axes are still a stick.
  const held =
    mapping === 'standard' ? buttons.flatMap(({ pressed }, button) => (pressed ? button : [])) : [];
  if (Math.hypot(x, y) < STICK_THRESHOLD) return held;
  return [...held, Math.abs(x) > Math.abs(y) ? (x < 0 ? LEFT : RIGHT) : y < 0 ? UP : DOWN];
}

class Poller {
  readonly listeners = new Set<PadListener>();
  readonly stop: Cleanup;
  readonly #view: Window;
  /** When each held button repeats next, and who took its press. */
  readonly #held = new Map<number, { due: number; taker?: PadListener }>();
  #frame = 0;

  constructor(view: Window) {
    this.#view = view;
    // What is held from before is not ours to act on.
    for (const button of this.#buttons) this.#held.set(button, { due: Infinity });
    this.#schedule();
    this.stop = all(
      listen(view, 'gamepadconnected gamepaddisconnected', this.#schedule),
      listen(view.document, 'visibilitychange', this.#schedule),
      () => view.cancelAnimationFrame(this.#frame),
    );
  }

  remove(listener: PadListener): void {
    this.listeners.delete(listener);
    for (const [button, press] of this.#held) {
      if (press.taker !== listener) continue;
      press.taker = undefined;
      listener.up(button, true);
    }
  }

  get #buttons(): number[] {
    return connectedPads(this.#view).flatMap(buttonsHeldOn);
  }

  #release(stillHeld: number[], lost: boolean): void {
    for (const [button, { taker }] of this.#held)
      if (!stillHeld.includes(button) && this.#held.delete(button)) taker?.up(button, lost);
  }

  readonly #schedule = (): void => {
    const view = this.#view;
    view.cancelAnimationFrame(this.#frame);
    if (view.document.hidden || connectedPads(view).length === 0) this.#release([], true);
    else this.#frame = view.requestAnimationFrame((now) => this.#poll(now));
  };

  #poll(now: number): void {
    // First, so that a listener that stops the poller also cancels this frame.
    this.#schedule();
    const buttons = this.#buttons;
    this.#release(buttons, false);
    for (const button of buttons) {
      const earlier = this.#held.get(button);
      if (earlier && now < earlier.due) continue;
      const repeats = button >= UP && button <= RIGHT;
      const press = earlier ?? { due: Infinity };
      if (repeats) press.due = now + (earlier ? REPEAT_INTERVAL : REPEAT_DELAY);
      this.#held.set(button, press);
      noteDevice(this.#view.document, 'gamepad');
      // Noted before it is asked, since the press may remove it.
      const takes = (listener: PadListener): boolean =>
        (press.taker = listener).down(button, Boolean(earlier));
      if (![...this.listeners].some(takes)) press.taker = undefined;
    }
  }
}

const pollers = new WeakMap<Document, Poller>();

/** Reports the buttons of all pads, by their numbers in the standard layout. */
export function watchPads(page: Document, listener: PadListener): Cleanup {
  const poller = pollers.get(page) ?? new Poller(page.defaultView!);
  pollers.set(page, poller);
  poller.listeners.add(listener);
  return () => {
    poller.remove(listener);
    if (poller.listeners.size > 0) return;
    poller.stop();
    pollers.delete(page);
  };
}
