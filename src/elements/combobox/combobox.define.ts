import { define } from '../../core/element/define.js';
import { BareCombobox } from './combobox.js';

define('bare-combobox', BareCombobox);

export { BareOption } from '../select/option.define.js';
export { BareCombobox };

declare global {
  interface HTMLElementTagNameMap {
    'bare-combobox': BareCombobox;
  }
}
