import { define } from '../../core/element/define.js';
import { BareDisclosure } from './disclosure.js';

define('bare-disclosure', BareDisclosure);

export { BareDisclosure };

declare global {
  interface HTMLElementTagNameMap {
    'bare-disclosure': BareDisclosure;
  }
}
