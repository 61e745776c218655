import { css } from '@lit/reactive-element';
import { Collection } from '../../core/collections/collection.js';
import { navigated } from '../../core/collections/layout.js';
import { distanceAlong, moveAlong, type Line } from '../../core/collections/line.js';
import { keepFocus, TabStop } from '../../core/collections/roving-focus.js';
import { byDefault } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import { isHiddenIn, ownSet, positions, type TabList, type TabSet } from './contract.js';
import { Indicator } from './indicator.js';
import { TabsSection } from './section.js';
import { BareTab } from './tab.js';

/**
 * The row or column of a set's tabs, and one tab stop. When they overflow, it scrolls to the chosen one. Name it with
 * `aria-label` or `aria-labelledby`.
 *
 * @tag bare-tab-list
 * @slot - The tabs.
 * @csspart indicator - Lies along the chosen tab, and has no thickness until you give it one.
 * @cssprop --start - On the indicator: the length from the list's inline start, or its top, to the chosen tab.
 * @cssprop --size - On the indicator: the chosen tab's width, or its height in a vertical list.
 */
export class BareTabList extends TabsSection implements TabList {
  // Firefox makes a tab stop of whatever scrolls, and `tabindex="-1"` on a shadow host takes its children along.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override [hook.shadow]: ShadowNode[] = [
    ['slot'],
    ['div', { part: 'indicator', 'aria-hidden': 'true', hidden: '' }],
    // A ruler, which scrolls with the tabs. Unlike offsets, its box is not rounded.
    ['i'],
  ];

  static override styles = css`
    :host { display: flex; position: relative; overflow: auto; }
    :host([aria-orientation=vertical]) { flex-direction: column; }
    ::slotted(*) { flex: none; }
    div { position: absolute; box-sizing: border-box; pointer-events: none; inset-inline-start: var(--start); bottom: 0; width: var(--size); }
    :host([aria-orientation=vertical]) div { inset-inline: auto 0; top: var(--start); bottom: auto; width: auto; height: var(--size); }
    i { position: absolute; inset: 0; visibility: hidden; }
    [hidden] { display: none !important; }
  `;

  readonly [hook.collection] = new Collection(this, BareTab);
  readonly [hook.tabStop]: TabStop<BareTab> = new TabStop(this[hook.collection], () => this.#chosen);
  [positions] = new Map<Element, number>();

  readonly #indicator = new Indicator(
    this[hook.collection],
    () => this.#chosen,
    () => this.#line.orientation === 'vertical',
  );
  /** What the tabs have last derived their states from. */
  #derivedFrom: [set?: TabSet, disabled?: boolean] = [];
  #isAside = false;

  constructor() {
    super();
    keepFocus(this[hook.collection]);
    this[hook.collection].addWatcher(
      (_, change) => change === 'focus' || this[ownSet]?.[hook.selection].membersChanged(),
    );
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    // Firefox makes whatever scrolls a tab stop. So it passes the focus on, and steps aside while Tab leaves.
    this.addEventListener('focus', () => this.focus());
    this.addEventListener('focusout', () => this.#stepAside(false));
  }

  /** Focuses the chosen tab, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this[hook.tabStop].reassign();
    this[hook.tabStop].holder?.focus(options);
  }

  override [hook.derive](out: HostAttributes): void {
    const set = this[ownSet];
    out.write('role', 'tablist');
    out.write('tabindex', this.#isAside && -1);
    out.write('aria-orientation', this.#line.orientation);
    if (set === this.#derivedFrom[0] && set?.disabled === this.#derivedFrom[1]) return;
    this.#derivedFrom = [set, set?.disabled];
    for (const tab of this[hook.collection].members) tab[hook.refresh]();
    this.requestUpdate();
  }

  override [hook.afterUpdate](): void {
    // Slots may have put the tabs in another order.
    this[ownSet]?.requestUpdate();
    const { all } = this[hook.collection];
    const isWrapped = all.some((tab) => tab.parentNode !== this);
    if (!isWrapped && this[positions].size === 0) return;
    const counted = isWrapped ? all.filter((tab) => !isHiddenIn(this, tab)) : [];
    this[positions] = new Map(counted.map((tab, index) => [tab, index + 1]));
    for (const tab of all) tab[hook.refresh]();
  }

  get #chosen(): BareTab | undefined {
    const tab = this[ownSet]?.[hook.selection].chosenTab as BareTab;
    return this[hook.collection].members.has(tab) ? tab : undefined;
  }

  get #line(): Line {
    return { orientation: this[ownSet]?.orientation ?? 'horizontal', ends: true };
  }

  #stepAside(isAside: boolean): void {
    this.#isAside = isAside;
    this[hook.refresh]();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tabs = this[hook.collection];
    const from = event.composedPath()[0] as BareTab;
    if (!tabs.members.has(from) || isReserved(event)) return;
    this.#stepAside(isTab(event) && event.shiftKey);
    if (isTab(event)) return this[hook.tabStop].leaveFrom(from);
    const distance = distanceAlong(this.#line, event.key, this);
    if (!distance) return;
    byDefault(event, () => {
      // Under spatial navigation, an arrow at either end leads out.
      const wraps = !navigated.has(event);
      const next = moveAlong({ ...this.#line, wraps }, tabs.all, from, distance, tabs.isReachable);
      if (wraps || next !== from) event.preventDefault();
      if (!next || next === from) return;
      // First, or the browser would centre it, or leave it half hidden.
      this.#indicator.bringIntoView(next);
      next.focus();
      if (this[ownSet]?.activation === 'automatic') next[hook.press].clickBy('keyboard');
    });
  }
}
