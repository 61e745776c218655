import type { ReactiveController } from '@lit/reactive-element';
import type { Collection } from '../../core/collections/collection.js';
import { neighbour } from '../../core/collections/line.js';
import type { Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, isVisible } from '../../core/dom/focus.js';
import { isFocusLost } from '../../core/dom/lost-focus.js';
import { closeModalsIn } from '../../core/dom/modal.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { contains } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { propose } from '../../core/forms/proposal.js';
import type { Reason } from '../../core/input/reason.js';
import { isHiddenIn, isParsing } from './contract.js';
import { Pairs } from './pairs.js';
import type { TabsSection } from './section.js';
import { BareTabList } from './tab-list.js';
import { BareTabPanel } from './tab-panel.js';
import type { BareTab } from './tab.js';

type Host = BareElement & { controlled: boolean };

/** Derives the chosen tab and its panel from the `value` that was asked for. */
export class TabSelection implements ReactiveController {
  chosenTab?: BareTab;
  shownPanel?: BareTabPanel;
  readonly #host: Host;
  readonly #sections: Collection<TabsSection>;
  readonly #pairs: Pairs;
  /** The tabs as they were at the last choice, by which a removed one's neighbour is found. */
  #order: readonly BareTab[] = [];
  /** The value that was asked for, once a tab has had it. Until then its tab is late, and not gone. */
  #fulfilled?: string;
  #shownValue?: string;
  #isPaired = false;
  #hasFocusWithin = false;
  #stopWaiting?: Cleanup;

  constructor(host: Host, sections: Collection<TabsSection>) {
    this.#host = host;
    this.#sections = sections;
    this.#pairs = new Pairs(host);
    host.addController(this);
    sections.addWatcher(() => this.membersChanged());
    host.addEventListener('focusin', () => (this.#hasFocusWithin = true));
    host.addEventListener('focusout', (event) => this.#onFocusOut(event.composedPath()[0] as Element));
  }

  get lists(): BareTabList[] {
    if (!this.#host.isConnected) this.#sections.findMembers();
    return [...this.#sections.members].filter((section) => section instanceof BareTabList);
  }

  /** The value in effect now, though the tabs may not show it before the next update. */
  get valueInEffect(): string | null {
    return this.#pick(this.#tabs)?.value ?? this.#asked;
  }

  hostConnected(): void {
    const page = this.#host.ownerDocument;
    this.membersChanged();
    if (isParsing(this.#host))
      this.#stopWaiting = listenShared(page, 'readystatechange', () => {
        this.#stopWaiting!();
        this.membersChanged();
      });
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
  }

  // Once for each batch: in the middle of a render, the chosen tab may be gone only for a move.
  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const previous = this.#shownValue;
    const tab = this.#pick(this.#tabs);
    const takesOver = tab && this.#asked === this.#fulfilled && ![this.#asked, previous].includes(tab.value);
    this.#show(tab);
    // The app hears of it, though it cannot keep a tab that is gone.
    if (takesOver) this.#offer(tab, previous ?? null, 'virtual');
  }

  membersChanged(): void {
    this.#isPaired = false;
    this.#host.requestUpdate();
  }

  /** For a change of the `value` attribute. A tab that is not there yet may come in the same render. */
  followValue(): void {
    const host = this.#host;
    this.#fulfilled = undefined;
    host.requestUpdate();
    if (!host.renderRoot || !host.isConnected) return;
    const tab = this.#pick(this.#tabs);
    if (tab?.value === this.#asked) this.#show(tab);
  }

  partnerOf(member: Element): Element | undefined {
    return this.#pairs.partnerOf(member);
  }

  propose(tab: BareTab, reason: Reason): void {
    const previous = this.valueInEffect;
    if (tab.value !== previous) this.#offer(tab, previous, reason);
  }

  get #asked(): string | null {
    return this.#host.getAttribute('value');
  }

  get #tabs(): readonly BareTab[] {
    return this.lists.flatMap((list) => list[hook.collection].all);
  }

  #offer(tab: BareTab, previous: string | null, reason: Reason): void {
    propose<string | null>(this.#host, { value: tab.value, previous, reason, final: true }, (value) =>
      this.#host.setAttribute('value', value!),
    );
  }

  #pick(tabs: readonly BareTab[]): BareTab | undefined {
    const asked = this.#asked;
    const { chosenTab } = this;
    const isEnabled = (tab: BareTab): boolean =>
      !tab.disabled && !tab.interactionDisabled && !isHiddenIn(this.#host, tab);
    if (asked === null) return tabs.find(isEnabled);
    const found = tabs.find((tab) => tab.value === asked);
    // The parser may have yet to reach it, and another panel would flash.
    if (found || isParsing(this.#host)) return found;
    if (!chosenTab || asked !== this.#fulfilled) return tabs.find(isEnabled);
    return tabs.includes(chosenTab) ? chosenTab : neighbour(tabs, this.#order, chosenTab, isEnabled);
  }

  #show(tab: BareTab | undefined): void {
    const page = this.#host.ownerDocument;
    const { chosenTab: lastTab, shownPanel: lastPanel } = this;
    this.#order = this.#tabs;
    this.#shownValue = tab?.value;
    if (!tab || tab.value === this.#asked) this.#fulfilled = tab?.value;
    if (!this.#isPaired) {
      this.#isPaired = true;
      const panels = [...this.#sections.members].filter((section) => section instanceof BareTabPanel);
      this.#pairs.pair(this.#order, panels);
    }
    const panel = tab && (this.#pairs.partnerOf(tab) as BareTabPanel | undefined);
    if (tab === lastTab && panel === lastPanel) return;

    const leavesFocus = lastPanel && lastPanel !== panel && contains(lastPanel, deepActiveElement(page));
    const hadFocus = leavesFocus || this.#hasFocusWithin;
    this.chosenTab = tab;
    this.shownPanel = panel;
    if (leavesFocus) closeModalsIn(lastPanel);
    for (const member of [lastTab, lastPanel, tab, panel]) member?.[hook.refresh]();
    for (const list of this.lists) {
      list[hook.tabStop].reassign();
      list.requestUpdate();
    }
    if (hadFocus && isFocusLost(page)) tab?.focus({ preventScroll: true });
  }

  // The focus has not left by the user's will if its element has been removed or hidden.
  #onFocusOut(from: Element): void {
    queueMicrotask(() => {
      const host = this.#host;
      if (from.isConnected && isVisible(from))
        this.#hasFocusWithin = contains(host, deepActiveElement(host.ownerDocument));
    });
  }
}
