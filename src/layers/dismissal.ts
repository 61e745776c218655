// When the user has left a layer: by a press outside it, or by taking the focus elsewhere.

import { all, listen, nextTask, type Cleanup } from '../core/dom/events.js';
import { deepActiveElement } from '../core/dom/focus.js';
import { isBeyond } from '../core/dom/geometry.js';
import { isFocusLost, onFocusLost } from '../core/dom/lost-focus.js';
import { closestWhere, contains } from '../core/dom/tree.js';
import { commands } from '../core/input/commands.js';
import type { Reason } from '../core/input/reason.js';
import { isInFront, layersAbove, type StackEntry } from './stack.js';

type Ask = (reason: Reason) => void;

/** Hears the keys that are pressed in a layer, and those that nothing else gets because the focus is lost. */
export function onKeyIn(layer: StackEntry, listener: (event: KeyboardEvent) => void): Cleanup {
  const page = layer.host.ownerDocument;
  const onKeyDown = (event: KeyboardEvent): unknown =>
    (event.composedPath().includes(layer.panel) || (isFocusLost(page) && isInFront(layer, 'tooltip'))) &&
    listener(event);
  return listen(page, 'keydown', onKeyDown, { capture: true });
}

/** The one rule: a layer's inside is its panel, the layers above it, and what toggles or commands it. */
export function isOutside(layer: StackEntry, target: Node | null, toggler?: Element | null): boolean {
  const inside: unknown[] = [toggler, ...[layer, ...layersAbove(layer)].map(({ panel }) => panel)];
  // A button that commands it would open it again with the same click.
  return !closestWhere(target, (node) => inside.includes(node) || commands(node, layer.host));
}

/**
 * For popups: a press or the focus goes outside.
 * @param keyTarget What must have the focus for any key to reach the popup.
 */
export function onLeave(
  layer: StackEntry,
  toggler: () => Element | null,
  ask: Ask,
  keyTarget?: Element,
): Cleanup {
  const page = layer.host.ownerDocument;
  /** What the last press was on, until a key is used. */
  let pressed: Node | undefined;
  const leaveFor = (target: Node | null, reason: Reason): void => {
    if (isOutside(layer, target, toggler()) && !layersAbove(layer).some(({ modal }) => modal)) ask(reason);
  };
  const onEvent = (event: Event): void => {
    const target = event.composedPath()[0] as Node;
    if (event.type === 'keydown') pressed = undefined;
    else if (event.type === 'pointerdown') leaveFor((pressed = target), 'pointer');
    // A press gives the focus to the nearest ancestor that takes it. The press itself has been judged.
    else if (!contains(target, pressed)) leaveFor(target, 'keyboard');
  };
  // An iframe keeps its events to itself. The window's blur is all that shows, before the focus has arrived.
  const onBlur = nextTask(() => {
    const focused = deepActiveElement(page);
    if (focused?.localName === 'iframe') leaveFor(focused, 'pointer');
  });
  return all(
    listen(page, 'pointerdown focusin keydown', onEvent, { capture: true }),
    listen(page.defaultView!, 'blur', onBlur.start),
    onBlur.cancel,
    keyTarget &&
      onFocusLost(
        keyTarget,
        () => (pressed && isOutside(layer, pressed, toggler())) || leaveFor(null, 'virtual'),
      ),
  );
}

/** For dialogs: a press that both starts and ends outside, so that dragging a selection out is none. */
export function onClickOutside(layer: StackEntry, ask: Ask): Cleanup {
  let outside = false;
  const onEvent = (event: PointerEvent): void => {
    const target = event.composedPath()[0] as Node;
    // Not before the click, which would then land on whatever the dialog had covered.
    if (event.type === 'click' && outside) ask('pointer');
    outside =
      (event.type === 'pointerdown' ? isInFront(layer, 'tooltip') : outside && event.type !== 'click') &&
      // A press on the backdrop has the dialog as its target.
      (target === layer.panel ? isBeyond(layer.panel, event) : isOutside(layer, target));
  };
  return listen(layer.host.ownerDocument, 'pointerdown pointerup click', onEvent, { capture: true });
}
