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

const isDirection = (button: number): boolean => button >= UP && button <= RIGHT;

export interface PadListener {
  /** Whether it is asked before the listeners that are there already. */
  goesFirst?: boolean;
  /** Whether it would act on a press now, which a game should then ignore. */
  isEngaged?(): boolean;
  /** Returns whether it took the press, which the listeners after it then do not get. Directions repeat. */
  down(button: number, repeat: boolean, pad: Gamepad): boolean;
  /** Ends a press that it took. @param lost The pad or the page went away, and the user did not let go. */
  up?(button: number, lost: boolean): void;
}

export function connectedPads(view: Window): Gamepad[] {
  try {
    return view.navigator.getGamepads().filter((pad) => pad?.connected) as Gamepad[];
  } catch {
    // An insecure page has no such function, and a permissions policy makes it throw.
    return [];
  }
}

export function buttonsHeldOn({ mapping, buttons, axes: [x = 0, y = 0] }: Gamepad): number[] {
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
  /** When each held button repeats next, who took its press, and whether that one was engaged then. */
  readonly #held = new Map<number, { due: number; taker?: PadListener; isSpent?: boolean }>();
  /** What was held when a game was last told that the pads were its own. */
  #givenAway: number[] = [];
  #frame = 0;

  constructor(view: Window) {
    this.#view = view;
    // What is held from before is not ours to act on.
    for (const button of this.#buttons.keys()) this.#held.set(button, { due: Infinity });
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
      listener.up?.(button, true);
    }
  }

  isInUse(): boolean {
    const isInUse = this.#isEngaged || [...this.#held.values()].some(({ isSpent }) => isSpent);
    if (!isInUse) this.#givenAway = [...this.#buttons.keys()];
    return isInUse;
  }

  get #isEngaged(): boolean {
    return [...this.listeners].some((listener) => listener.isEngaged?.());
  }

  /** The buttons that are held, each with its pad. */
  get #buttons(): Map<number, Gamepad> {
    return new Map(connectedPads(this.#view).flatMap((pad) => buttonsHeldOn(pad).map((one) => [one, pad])));
  }

  #release(stillHeld: number[], lost: boolean): void {
    for (const [button, { taker }] of this.#held)
      if (!stillHeld.includes(button) && this.#held.delete(button)) taker?.up?.(button, lost);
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
    // A game that polls before us may have opened a menu with a press, which must not act in that menu too.
    for (const button of this.#givenAway.splice(0))
      if (!this.#held.has(button) && this.#isEngaged) {
        this.#held.set(button, { due: Infinity });
        noteDevice(this.#view.document, 'gamepad', buttons.get(button)?.id);
      }
    this.#release([...buttons.keys()], false);
    for (const [button, pad] of buttons) {
      const earlier = this.#held.get(button);
      if (earlier && now < earlier.due) continue;
      const repeats = isDirection(button);
      const press = earlier ?? { due: Infinity };
      if (repeats) press.due = now + (earlier ? REPEAT_INTERVAL : REPEAT_DELAY);
      this.#held.set(button, press);
      noteDevice(this.#view.document, 'gamepad', pad.id);
      // Noted before it is asked, since the press may remove it.
      const takes = (listener: PadListener): boolean => {
        press.taker = listener;
        // A game must not wait for the stick to come back before its hero walks.
        press.isSpent = !repeats && listener.isEngaged?.();
        return listener.down(button, Boolean(earlier), pad);
      };
      const inTurn = [...this.listeners].sort((a, b) => Number(!a.goesFirst) - Number(!b.goesFirst));
      if (!inTurn.some(takes)) press.taker = press.isSpent = undefined;
    }
  }
}

const pollers = new WeakMap<Document, Poller>();

/** Whether a listener would act on a press now, or a button that one has acted on is still held. */
export const arePadsInUse = (page: Document): boolean => Boolean(pollers.get(page)?.isInUse());

/** Reports the buttons of all pads, by their numbers in the standard layout. */
export function watchPads(page: Document, listener: PadListener): Cleanup {
  const poller = pollers.get(page) ?? new Poller(page.defaultView!);
  pollers.set(page, poller);
  poller.listeners.add(listener);
  return () => {
    poller.remove(listener);
    // Ending a press may have stopped this poller already, and started another.
    if (poller.listeners.size > 0 || pollers.get(page) !== poller) return;
    poller.stop();
    pollers.delete(page);
  };
}
