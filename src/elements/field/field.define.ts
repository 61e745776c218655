import { define } from '../../core/element/define.js';
import { BareField } from './field.js';

define('bare-field', BareField);

export { BareField };

declare global {
  interface HTMLElementTagNameMap {
    'bare-field': BareField;
  }
}
