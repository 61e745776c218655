import { define } from '../../core/element/define.js';
import { BareSplitter } from './splitter.js';

define('bare-splitter', BareSplitter);

export { BareSplitter };

declare global {
  interface HTMLElementTagNameMap {
    'bare-splitter': BareSplitter;
  }
}
