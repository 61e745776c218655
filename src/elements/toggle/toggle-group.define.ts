import { define } from '../../core/element/define.js';
import { BareToggleGroup } from './toggle-group.js';
import { BareToggle } from './toggle.js';

define('bare-toggle-group', BareToggleGroup);
define('bare-toggle', BareToggle);

export { BareToggleGroup, BareToggle };

declare global {
  interface HTMLElementTagNameMap {
    'bare-toggle-group': BareToggleGroup;
    'bare-toggle': BareToggle;
  }
}
