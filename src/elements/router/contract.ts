// What a router, its routes and its helpers know of each other. The keys are symbols for the reason that
// those in hooks.ts are.

import type { BareElement } from '../../core/element/element.js';

export const routesChanged = Symbol();
export const ownRouter = Symbol();
export const present = Symbol();
export const reportLoad = Symbol();

export interface Router extends BareElement {
  readonly mode: 'history' | 'hash' | 'memory';
  readonly base: string;
  readonly defaultRoute: string;
  readonly transition: boolean;
  /** Looks at the URL again, once for each batch of changes. */
  [routesChanged](): void;
}

export const isRouter = (node: Node): node is Router => routesChanged in node;
