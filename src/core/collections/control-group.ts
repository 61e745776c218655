import { css } from '@lit/reactive-element';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { FormControl } from '../forms/form-control.js';
import { ChoiceControl } from './choice-control.js';
import type { Groupable } from './grouped-controls.js';

/** A choice whose items are controls in their own right, and take the focus in its place. */
export abstract class ControlGroup<T extends Groupable> extends ChoiceControl<T> {
  static override styles = css`:host { display: block; }`;

  override get [hook.tabOrder](): null {
    return null;
  }

  // A click on the group's label leads to the items.
  override [hook.clicked](event: MouseEvent): (() => unknown) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'group');
    // Not `super`: this role takes no `aria-readonly`.
    FormControl.prototype[hook.derive].call(this, out);
    this[hook.selection].derive(out);
  }
}
