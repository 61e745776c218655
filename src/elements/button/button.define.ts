import { define } from '../../core/element/define.js';
import { BareButton } from './button.js';

define('bare-button', BareButton);

export { BareButton };

declare global {
  interface HTMLElementTagNameMap {
    'bare-button': BareButton;
  }
}
