import { define } from '../../core/define.js';
import { BareTooltip } from './tooltip.js';

define('bare-tooltip', BareTooltip);

export { BareTooltip };

declare global {
  interface HTMLElementTagNameMap {
    'bare-tooltip': BareTooltip;
  }
}
