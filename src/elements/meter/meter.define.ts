import { define } from '../../core/element/define.js';
import { BareMeter } from './meter.js';

define('bare-meter', BareMeter);

export { BareMeter };

declare global {
  interface HTMLElementTagNameMap {
    'bare-meter': BareMeter;
  }
}
