import { define } from '../../core/element/define.js';
import { BareRadio } from './radio.js';
import { BareRadioGroup } from './radio-group.js';

define('bare-radio-group', BareRadioGroup);
define('bare-radio', BareRadio);

export { BareRadio, BareRadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'bare-radio': BareRadio;
    'bare-radio-group': BareRadioGroup;
  }
}
