import { define } from '../../core/element/define.js';
import { BareRangeSlider } from './range-slider.js';

define('bare-range-slider', BareRangeSlider);

export { BareRangeSlider };

declare global {
  interface HTMLElementTagNameMap {
    'bare-range-slider': BareRangeSlider;
  }
}
