import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { noteDevice } from '../../core/input/device.js';
import { watchPads } from '../../core/input/gamepad.js';
import type { Reason } from '../../core/input/reason.js';
import { inputName, type InputKind } from '../../input/input-name.js';
import { swallowButton, swallowKey } from './swallow.js';

const PATIENCE = 5000;

/** Called with the input, or with nothing if the user has given up. */
type Done = (name?: string, reason?: Reason) => void;

function capturePad(page: Document, done: Done): Cleanup {
  let captured: number | undefined;
  const stop = watchPads(page, {
    goesFirst: true,
    isEngaged: () => true,
    down(button, repeat, { mapping, buttons }) {
      if (captured !== undefined) return button === captured;
      // The stick reports as the D-pad, but a game would not find it under that number.
      if (!repeat && mapping === 'standard' && buttons[button]?.pressed)
        done(`Pad${(captured = button)}`, 'keyboard');
      return true;
    },
    up: (button) => button === captured && stop(),
  });
  // A captured button is followed to its release, so that its repeats move nothing.
  return () => captured ?? stop();
}

/** Waits for the next input of the accepted kinds, and keeps it from everything else. */
export function capture(host: HTMLElement, kinds: readonly InputKind[], done: Done): Cleanup {
  const page = host.ownerDocument;
  const view = page.defaultView!;

  function onKey(event: KeyboardEvent): void {
    const name = kinds.includes('keyboard') && inputName(event);
    if (!name && event.key !== 'Escape') return;
    // The Enter that began this may still be held.
    if (event.repeat) {
      event.stopImmediatePropagation();
      return event.preventDefault();
    }
    swallowKey(view, event);
    if (event.isTrusted) noteDevice(page, 'keyboard');
    done(name && event.key !== 'Escape' ? name : undefined, 'keyboard');
  }

  function onButton(event: PointerEvent): void {
    // A finger has no buttons, and this is its only way out.
    if (event.pointerType === 'touch') return done();
    if (!kinds.includes('mouse')) return;
    swallowButton(view, event);
    noteDevice(page, 'pointer');
    done(inputName(event) ?? undefined, 'pointer');
  }

  const timer = setTimeout(() => done(), PATIENCE);
  return all(
    listen(view, 'keydown', onKey, { capture: true }),
    // A button that joins a held one makes no `pointerdown`.
    listen(view, 'pointerdown mousedown', onButton, { capture: true }),
    kinds.includes('gamepad') ? capturePad(page, done) : undefined,
    listen(host, 'blur', () => done()),
    () => clearTimeout(timer),
  );
}
