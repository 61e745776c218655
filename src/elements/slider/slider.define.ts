import { define } from '../../core/element/define.js';
import { BareSlider } from './slider.js';

define('bare-slider', BareSlider);

export { BareSlider };

declare global {
  interface HTMLElementTagNameMap {
    'bare-slider': BareSlider;
  }
}
