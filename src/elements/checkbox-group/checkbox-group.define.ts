import { define } from '../../core/element/define.js';
import { BareCheckboxGroup } from './checkbox-group.js';

define('bare-checkbox-group', BareCheckboxGroup);

export { BareCheckboxGroup };

declare global {
  interface HTMLElementTagNameMap {
    'bare-checkbox-group': BareCheckboxGroup;
  }
}
