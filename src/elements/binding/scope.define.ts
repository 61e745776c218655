import { define } from '../../core/element/define.js';
import { BareText } from './text.js';
import { BareScope } from './scope.js';

define('bare-scope', BareScope);
define('bare-text', BareText);

export { BareScope, BareText };

declare global {
  interface HTMLElementTagNameMap {
    'bare-scope': BareScope;
    'bare-text': BareText;
  }
}
