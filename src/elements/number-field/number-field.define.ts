import { define } from '../../core/element/define.js';
import { BareNumberField } from './number-field.js';

define('bare-number-field', BareNumberField);

export { BareNumberField };

declare global {
  interface HTMLElementTagNameMap {
    'bare-number-field': BareNumberField;
  }
}
