import { all, listen, type Cleanup } from '../dom/events.js';

const STICK_THRESHOLD = 0.5;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 120;

/** The keys that the buttons of the standard layout stand for: A, B and the D-pad. */
const buttonKeys = { 0: ' ', 1: 'Escape', 12: 'ArrowUp', 13: 'ArrowDown', 14: 'ArrowLeft', 15: 'ArrowRight' };

export interface PadListener {
  down(key: string, repeat: boolean): void;
  /** @param lost The pad or the page went away, and the user did not let go. */
  up(key: string, lost: boolean): void;
}

function connectedPads(view: Window): Gamepad[] {
  try {
    return view.navigator.getGamepads().filter((pad) => pad?.connected) as Gamepad[];
  } catch {
    // An insecure page has no such function, and a permissions policy makes it throw.
    return [];
  }
}

function keysHeldOn({ buttons, axes: [x = 0, y = 0] }: Gamepad): string[] {
  const keys = Object.entries(buttonKeys).flatMap(([index, key]) =>
    buttons[Number(index)]?.pressed ? key : [],
  );
  if (Math.hypot(x, y) < STICK_THRESHOLD) return keys;
  return [...keys, Math.abs(x) > Math.abs(y) ? buttonKeys[x < 0 ? 14 : 15] : buttonKeys[y < 0 ? 12 : 13]];
}

/** Reports gamepads as keys. It polls only while one is connected and the page is visible. */
export function watchPads(page: Document, listener: PadListener): Cleanup {
  const view = page.defaultView!;
  /** When each held key repeats next. What is held from before is not ours to act on. */
  const held = new Map(
    connectedPads(view)
      .flatMap(keysHeldOn)
      .map((key) => [key, Infinity]),
  );
  let frame = 0;

  function release(stillHeld: string[], lost: boolean): void {
    for (const key of held.keys()) if (!stillHeld.includes(key) && held.delete(key)) listener.up(key, lost);
  }

  function schedule(): void {
    view.cancelAnimationFrame(frame);
    if (!page.hidden && connectedPads(view).length > 0) frame = view.requestAnimationFrame(poll);
    else release([], true);
  }

  function poll(now: number): void {
    // First, so that a listener that stops the watch also cancels this frame.
    schedule();
    const keys = connectedPads(view).flatMap(keysHeldOn);
    release(keys, false);
    for (const key of keys) {
      const due = held.get(key);
      if (due !== undefined && now < due) continue;
      held.set(key, key.startsWith('Arrow') ? now + (due ? REPEAT_INTERVAL : REPEAT_DELAY) : Infinity);
      listener.down(key, due !== undefined);
    }
  }

  schedule();
  return all(
    listen(view, 'gamepadconnected gamepaddisconnected', schedule),
    listen(page, 'visibilitychange', schedule),
    () => {
      view.cancelAnimationFrame(frame);
      release([], true);
    },
  );
}
