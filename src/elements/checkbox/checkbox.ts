import type { Membership } from '../../core/collections/collection.js';
import { attribute, flag } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { Checkable, type CheckableGroup } from './checkable.js';

/**
 * A checkbox. Its content is its label.
 *
 * @tag bare-checkbox
 */
export class BareCheckbox extends Checkable {
  /** The first checkbox group supplies this, so that a page without one neither ships nor runs collections. */
  declare static [hook.membership]?: (checkbox: BareCheckbox) => Membership;

  /** Shows it as partly checked, until the user toggles it. */
  @attribute(flag) declare indeterminate: boolean;
  /** In a checkbox group, it checks and clears the enabled ones, and is mixed in between. It has no value. */
  @attribute(flag) declare all: boolean;

  /** Only a group asks a checkbox for this and can count on it. */
  get [hook.membership](): Membership {
    return BareCheckbox[hook.membership]?.(this) as Membership;
  }

  override get [hook.group](): CheckableGroup | undefined {
    return this[hook.membership]?.joined as CheckableGroup | undefined;
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'checkbox');
    super[hook.derive](out);
  }
}
