import { define } from '../../core/element/define.js';
import { BareTooltip } from './tooltip.js';

define('bare-tooltip', BareTooltip);

export { BareTooltip };

declare global {
  interface HTMLElementTagNameMap {
    'bare-tooltip': BareTooltip;
  }
}
