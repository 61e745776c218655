import { attribute, flag, observe } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import { Control } from '../input/control.js';
import type { Reason } from '../input/reason.js';
import { itemAttributes, Membership, type Container } from './collection.js';
import type { TabStop } from './roving-focus.js';
import type { Selectable, SelectionModel } from './selection.js';

/** What a choice knows of its container. */
export interface ChoiceContainer<T extends Choice = Choice> extends Control {
  readonly [hook.collection]: Container[typeof hook.collection];
  readonly [hook.selection]: Pick<SelectionModel<T>, 'isChosen' | 'choose'>;
  /** Absent where the items never take the focus. */
  readonly [hook.tabStop]?: Pick<TabStop<T>, 'holder'>;
  /** Called as a click on an item arrives. Returns what to do once it has finished bubbling. */
  [hook.itemClicked](item: T, event: MouseEvent, reason: Reason): (() => unknown) | undefined;
}

/** An item that stands for one of its container's values, and is disabled along with it. */
export abstract class Choice extends Control implements Selectable {
  static {
    observe(this, flag, ...itemAttributes);
  }

  abstract value: string;

  readonly [hook.membership]: Membership<ChoiceContainer> = new Membership(this);

  /** Whether it is chosen now. In markup it chooses the item, where its container has no `value`. */
  @attribute()
  get checked(): boolean {
    return this.#selection?.isChosen(this) ?? this.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    const selection = this.#selection;
    if (selection) selection.choose(this, Boolean(checked));
    else this.toggleAttribute('checked', Boolean(checked));
  }

  get #selection(): ChoiceContainer[typeof hook.selection] | undefined {
    return this[hook.membership].owner?.[hook.selection];
  }

  override get [hook.group](): ChoiceContainer | undefined {
    return this[hook.membership].joined;
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    this[hook.membership].tell('disabled');
  }

  override [hook.focusArrived](): void {
    super[hook.focusArrived]();
    this[hook.membership].tell('focus');
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): (() => unknown) | undefined {
    return this[hook.group]?.[hook.itemClicked](this, event, reason);
  }

  override [hook.attributeChanged](name: string): void {
    this[hook.membership].tell(name);
    super[hook.attributeChanged](name);
  }
}
