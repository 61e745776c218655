import { define } from '../../core/element/define.js';
import { BareCheckbox } from '../checkbox/checkbox.define.js';
import { BareCheckboxGroup } from './checkbox-group.js';

define('bare-checkbox-group', BareCheckboxGroup);

export { BareCheckbox, BareCheckboxGroup };

declare global {
  interface HTMLElementTagNameMap {
    'bare-checkbox-group': BareCheckboxGroup;
  }
}
