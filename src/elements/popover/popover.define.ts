import { define } from '../../core/element/define.js';
import { BarePopover } from './popover.js';

define('bare-popover', BarePopover);

export { BarePopover };

declare global {
  interface HTMLElementTagNameMap {
    'bare-popover': BarePopover;
  }
}
