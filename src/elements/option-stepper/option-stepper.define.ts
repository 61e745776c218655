import { define } from '../../core/element/define.js';
import { BareOptionStepper } from './option-stepper.js';

define('bare-option-stepper', BareOptionStepper);

export { BareOption } from '../select/option.define.js';
export { BareOptionStepper };

declare global {
  interface HTMLElementTagNameMap {
    'bare-option-stepper': BareOptionStepper;
  }
}
