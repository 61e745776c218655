import { css } from '@lit/reactive-element';
import type { ChosenValues } from '../../core/collections/chosen-values.js';
import { itemAttributes, Membership, type Container } from '../../core/collections/collection.js';
import type { TabStop } from '../../core/collections/roving-focus.js';
import { attribute, flag, observe, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import { FormControl, missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Control } from '../../core/input/control.js';
import type { Reason } from '../../core/input/reason.js';

/** What a toggle knows of its group. */
interface Group extends Control {
  readonly [hook.collection]: Container[typeof hook.collection];
  readonly [hook.selection]: Pick<ChosenValues<BareToggle>, 'choose'>;
  readonly [hook.tabStop]: Pick<TabStop<BareToggle>, 'holder'>;
}

const activationKeys = ['Enter', ' '];

/**
 * A button that stays down. Alone it is a form control, as a checkbox is. In a toggle group, the group has the
 * name, the value and the events.
 *
 * @tag bare-toggle
 * @slot - The label. It should read the same whether the toggle is down or up.
 * @fires {ValueChangeEvent<boolean>} valuechange - The user proposes a state. Cancel it to refuse.
 */
export class BareToggle extends ValueControl<boolean> {
  static override styles = [
    textlessStyles,
    css`:host { display: inline-block; -webkit-user-select: none; user-select: none; }`,
  ];

  static {
    observe(this, flag, ...itemAttributes);
    observe(this, 'output', 'aria-pressed');
  }

  /** What the form sends while it is down, and its value in a group. */
  @attribute(text('on')) declare value: string;

  readonly [hook.membership]: Membership<Group> = new Membership(this);

  /** Whether it is down now. In markup it chooses the toggle, where its group has no value. */
  @attribute()
  get checked(): boolean {
    return this.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    this[hook.formValue].isDirty = true;
    const group = this[hook.membership].owner;
    if (group) group[hook.selection].choose(this, Boolean(checked));
    else this.toggleAttribute('checked', Boolean(checked));
  }

  /** What a reset returns to, outside a group: its state at the first render, unless set. */
  get defaultChecked(): boolean {
    return this[hook.formValue].resetValue;
  }

  set defaultChecked(checked: boolean) {
    this[hook.formValue].resetValue = Boolean(checked);
  }

  get [hook.currentValue](): boolean {
    return this.checked;
  }

  set [hook.currentValue](checked: boolean) {
    this.checked = checked;
  }

  override get [hook.group](): Group | undefined {
    return this[hook.membership].joined;
  }

  override get [hook.activationKeys](): readonly string[] {
    return activationKeys;
  }

  override get [hook.tabOrder](): number {
    const group = this[hook.group];
    return !group || group[hook.tabStop].holder === this ? 0 : -1;
  }

  override [hook.focusArrived](): void {
    super[hook.focusArrived]();
    this[hook.membership].tell('focus');
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => unknown {
    const checked = !this.checked;
    return () =>
      event.defaultPrevented || this.readonly || this[hook.formValue].proposeValue(checked, reason);
  }

  override [hook.attributeChanged](name: string): void {
    if (itemAttributes.includes(name)) this[hook.membership].tell(name);
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const { checked } = this;
    out.write('role', 'button');
    // Not `super`: this role takes no `aria-readonly`.
    FormControl.prototype[hook.derive].call(this, out);
    out.write('aria-pressed', `${checked}`);
    this[hook.validate](this.required && !checked ? missingMessage('checkbox') : '');
    this[hook.formValue].setEntry(checked ? this.value : null, checked);
    fitSpace(this);
  }
}
