import { define } from '../../core/element/define.js';
import { BareOption } from './option.js';

define('bare-option', BareOption);

export { BareOption };

declare global {
  interface HTMLElementTagNameMap {
    'bare-option': BareOption;
  }
}
