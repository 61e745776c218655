import { define } from '../../core/element/define.js';
import { BareOption } from '../select/option.define.js';
import { BareInventory } from './inventory.js';

define('bare-inventory', BareInventory);

export { BareInventory, BareOption };

declare global {
  interface HTMLElementTagNameMap {
    'bare-inventory': BareInventory;
  }
}
