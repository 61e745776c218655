import { define } from '../../core/element/define.js';
import { BareToaster } from './toaster.js';
import { BareToast } from './toast.js';

define('bare-toaster', BareToaster);
define('bare-toast', BareToast);

export { BareToaster, BareToast };

declare global {
  interface HTMLElementTagNameMap {
    'bare-toaster': BareToaster;
    'bare-toast': BareToast;
  }
}
