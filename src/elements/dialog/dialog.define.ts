import { define } from '../../core/element/define.js';
import { BareDialog } from './dialog.js';

define('bare-dialog', BareDialog);

export { BareDialog };

declare global {
  interface HTMLElementTagNameMap {
    'bare-dialog': BareDialog;
  }
}
