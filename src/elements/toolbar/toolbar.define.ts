import { define } from '../../core/element/define.js';
import { BareToolbar } from './toolbar.js';

define('bare-toolbar', BareToolbar);

export { BareToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'bare-toolbar': BareToolbar;
  }
}
