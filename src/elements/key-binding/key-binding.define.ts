import { define } from '../../core/element/define.js';
import { BareKeyBinding } from './key-binding.js';

define('bare-key-binding', BareKeyBinding);

export { BareKeyBinding };

declare global {
  interface HTMLElementTagNameMap {
    'bare-key-binding': BareKeyBinding;
  }
}
