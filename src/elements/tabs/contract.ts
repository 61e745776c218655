// What the members of a set of tabs know of each other.

import type { Container } from '../../core/collections/collection.js';
import { closestWhere } from '../../core/dom/tree.js';
import type * as hook from '../../core/element/hooks.js';
import type { Reason } from '../../core/input/reason.js';

export const ownSet = Symbol();
export const positions = Symbol();

/** What lists, tabs and panels know of their `bare-tabs`. */
export interface TabSet extends Container {
  readonly orientation: 'horizontal' | 'vertical';
  readonly activation: 'automatic' | 'manual';
  readonly disabled: boolean;
  requestUpdate(): void;
  readonly [hook.selection]: {
    readonly chosenTab?: HTMLElement;
    readonly shownPanel?: HTMLElement;
    /** A tab's panel, or a panel's tab. */
    partnerOf(member: Element): Element | undefined;
    propose(tab: Element, reason: Reason): void;
    membersChanged(): void;
  };
}

/** What a tab knows of its list. */
export interface TabList extends Container {
  readonly [ownSet]: TabSet | undefined;
  readonly [hook.tabStop]: { readonly holder?: Element };
  /** The tabs that are shown, counted from 1. Empty where a browser can count them itself. */
  readonly [positions]: ReadonlyMap<Element, number>;
}

export const isParsing = (element: Element): boolean => element.ownerDocument.readyState === 'loading';

/** Whether a tab, or a wrapper of it below `top`, is hidden. Judged by attributes, which costs no layout. */
export const isHiddenIn = (top: Element, tab: Element): boolean =>
  closestWhere<HTMLElement>(tab, (node) => node === top || node.hidden || node.inert) !== top;
