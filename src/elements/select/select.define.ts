import { define } from '../../core/element/define.js';
import { BareSelect } from './select.js';

define('bare-select', BareSelect);

export { BareOption } from './option.define.js';
export { BareSelect };

declare global {
  interface HTMLElementTagNameMap {
    'bare-select': BareSelect;
  }
}
