import { define } from '../../core/element/define.js';
import { BareInventory } from './inventory.js';

define('bare-inventory', BareInventory);

export { BareInventory };

declare global {
  interface HTMLElementTagNameMap {
    'bare-inventory': BareInventory;
  }
}
