import { define } from '../../core/element/define.js';
import { BareStep } from './step.js';
import { BareStepHud } from './step-hud.js';

define('bare-step', BareStep);
define('bare-step-hud', BareStepHud);

export { BareStep, BareStepHud };

declare global {
  interface HTMLElementTagNameMap {
    'bare-step': BareStep;
    'bare-step-hud': BareStepHud;
  }
}
