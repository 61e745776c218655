import { define } from '../../core/element/define.js';
import { BareSpatialNav } from './spatial-nav.js';

define('bare-spatial-nav', BareSpatialNav);

export { BareSpatialNav };

declare global {
  interface HTMLElementTagNameMap {
    'bare-spatial-nav': BareSpatialNav;
  }
}
