import { attribute, flag } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { Checkable } from './checkable.js';

/**
 * A checkbox. Its content is its label.
 *
 * @tag bare-checkbox
 */
export class BareCheckbox extends Checkable {
  /** Shows it as partly checked, until the user toggles it. */
  @attribute(flag) declare indeterminate: boolean;

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'checkbox');
    super[hook.derive](out);
  }
}
