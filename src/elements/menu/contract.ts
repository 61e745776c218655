// What items and menus know of each other. The keys are symbols for the reason that those in hooks.ts are.

import type { Container } from '../../core/collections/collection.js';
import type { Reason } from '../../core/input/reason.js';

export const enter = Symbol();
export const closeAll = Symbol();
export const isTyping = Symbol();

export interface Menu extends Container {
  readonly open: boolean;
  /** Whether a word of typeahead is under way. */
  readonly [isTyping]: boolean;
  /** Opens it, or goes into it if it is open already. */
  [enter](reason: Reason, start?: Start): void;
  /** Closes it and the menus that it was opened from. */
  [closeAll](reason: Reason): void;
}

/** The item that gets the focus as a menu opens. */
export type Start = 'first' | 'last' | 'none';

/** The menu that each item opens. */
export const submenus = new WeakMap<Element, Menu>();
