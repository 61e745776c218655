import { define } from '../../core/element/define.js';
import { BareLayer } from './layer.js';

define('bare-layer', BareLayer);

export { BareLayer };

declare global {
  interface HTMLElementTagNameMap {
    'bare-layer': BareLayer;
  }
}
