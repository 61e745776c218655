import { css } from '@lit/reactive-element';
import { Collection } from '../../core/collections/collection.js';
import { attribute, flag, keyword, setAttribute } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { TabSet } from './contract.js';
import { TabsSection } from './section.js';
import { TabSelection } from './tab-selection.js';

/**
 * A list of tabs and their panels, of which one is shown. It owns the value and the events.
 *
 * @tag bare-tabs
 * @slot - The tab list, the panels, and anything around them.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a tab, or a neighbour takes over from a removed one. Cancel it to refuse.
 * @fires {Event} input - It has taken a proposed value.
 * @fires {Event} change - It has taken a proposed value.
 */
export class BareTabs extends BareElement implements TabSet {
  static override styles = css`:host { display: block; } :host([orientation~=vertical i]) { display: flex; }`;

  /** The direction of the list, and so the arrows that move through it. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';
  /** Whether an arrow chooses the tab that it moves to, or leaves that to Enter and Space. */
  @attribute(keyword('automatic', 'manual')) declare activation: 'automatic' | 'manual';
  /** Only proposes values, and leaves it to the app to set `value`. */
  @attribute(flag) declare controlled: boolean;
  /** Disables all its tabs. The panel that is shown stays as it is. */
  @attribute(flag) declare disabled: boolean;

  readonly [hook.collection]: Collection<TabsSection> = new Collection(this, TabsSection);
  readonly [hook.selection]: TabSelection = new TabSelection(this, this[hook.collection]);

  /** The value of the chosen tab, by default the first that is enabled. A value applies as soon as its tab arrives. */
  @attribute()
  get value(): string | null {
    return this[hook.selection].valueInEffect;
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** Focuses the chosen tab, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    const { lists, chosenTab } = this[hook.selection];
    (lists.find((list) => list[hook.collection].members.has(chosenTab!)) ?? lists[0])?.focus(options);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') return this[hook.selection].followValue();
    for (const section of this[hook.collection].members) {
      section[hook.refresh]();
      section.requestUpdate();
    }
  }
}
