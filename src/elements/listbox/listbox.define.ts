import { define } from '../../core/element/define.js';
import { BareListbox } from './listbox.js';

define('bare-listbox', BareListbox);

export { BareOption } from '../select/option.define.js';
export { BareListbox };

declare global {
  interface HTMLElementTagNameMap {
    'bare-listbox': BareListbox;
  }
}
