import { define } from '../../core/element/define.js';
import { BareSwitch } from './switch.js';

define('bare-switch', BareSwitch);

export { BareSwitch };

declare global {
  interface HTMLElementTagNameMap {
    'bare-switch': BareSwitch;
  }
}
