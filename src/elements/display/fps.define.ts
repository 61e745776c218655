import { define } from '../../core/element/define.js';
import { BareFps } from './fps.js';

define('bare-fps', BareFps);

export { BareFps };

declare global {
  interface HTMLElementTagNameMap {
    'bare-fps': BareFps;
  }
}
