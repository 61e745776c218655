import { define } from '../../core/element/define.js';
import { BareListbox } from './listbox.js';

define('bare-listbox', BareListbox);

export { BareListbox };

declare global {
  interface HTMLElementTagNameMap {
    'bare-listbox': BareListbox;
  }
}
