import { define } from '../../core/element/define.js';
import { BareOption } from './option.js';
import { BareSelect } from './select.js';

define('bare-select', BareSelect);
define('bare-option', BareOption);

export { BareOption, BareSelect };

declare global {
  interface HTMLElementTagNameMap {
    'bare-option': BareOption;
    'bare-select': BareSelect;
  }
}
