import { define } from '../../core/element/define.js';
import { BareCheckbox } from './checkbox.js';

define('bare-checkbox', BareCheckbox);

export { BareCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'bare-checkbox': BareCheckbox;
  }
}
