import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { Checkable } from './checkable.js';

/**
 * An on/off switch. Its content is its label.
 *
 * @tag bare-switch
 */
export class BareSwitch extends Checkable {
  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'switch');
    super[hook.derive](out);
  }
}
