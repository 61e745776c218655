// Carrying by keyboard, and by gamepad, whose buttons arrive as keys.

import { directions } from '../../core/collections/layout.js';
import { step } from '../../core/collections/line.js';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import { isReserved } from '../../core/input/keys.js';
import { targetToward } from './adjacent.js';
import { carrier, type Grip } from './carrier.js';
import { cellOf, type Cell } from './cells.js';
import { texts } from './texts.js';

/** The first cell for Home, and the last for End. */
export function cellAtEnd({ inventory }: Cell, key: string): Cell | undefined {
  const { all, isReachable } = inventory[hook.collection];
  return cellOf(step(all, undefined, key === 'Home' ? 1 : key === 'End' ? -1 : 0, isReachable));
}

/** Returns whether the key is one of a carry. */
function steer({ key, repeat }: KeyboardEvent): boolean {
  const { carry } = carrier;
  const { from, over = from } = carry.load!;
  const direction = directions[key];
  if (key === ' ' || key === 'Enter') {
    if (repeat) return true;
    carry.drop();
    carrier.sayTarget();
    return true;
  }
  const next = direction ? targetToward(over, direction) : cellAtEnd(over, key);
  if (next) {
    next.option.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    carry.carryTo(next);
    carrier.sayTarget();
  }
  return Boolean(direction ?? next);
}

/**
 * A carry takes its keys as they set out, so that no layer closes and the focus stays.
 * @param more Returns whether it used a key other than Escape.
 */
export const takeKeys = ({ option }: Cell, more?: (event: KeyboardEvent) => boolean): Cleanup =>
  listen<KeyboardEvent>(
    option.ownerDocument.defaultView!,
    'keydown',
    (event) => {
      if (isReserved(event)) return;
      if (event.key === 'Escape') carrier.carry.cancel();
      if (event.key === 'Escape' || more?.(event)) event.preventDefault();
    },
    { capture: true },
  );

export const keyGrip = ({ isTrusted }: KeyboardEvent): Grip => ({
  reason: 'keyboard',
  help: isTrusted ? texts.carryKeys : undefined,
  hold: (from) =>
    all(
      takeKeys(from, steer),
      listen(from.option.ownerDocument, 'pointerdown', () => carrier.carry.cancel(), { capture: true }),
    ),
});
