import { define } from '../../core/element/define.js';
import { BareScroll } from './scroll.js';

define('bare-scroll', BareScroll);

export { BareScroll };

declare global {
  interface HTMLElementTagNameMap {
    'bare-scroll': BareScroll;
  }
}
