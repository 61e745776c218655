// What a toast and its toaster say to each other.

import type { Container } from '../../core/collections/collection.js';

/** Gives a toast its turn, or makes it wait. */
export const admit = Symbol();
/** Proposes that a toast closes. */
export const proposeClose = Symbol();
/** What a screen reader hears of a toast. */
export const speech = Symbol();

export interface Toaster extends Container {
  readonly placement: string;
}
