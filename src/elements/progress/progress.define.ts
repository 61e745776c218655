import { define } from '../../core/element/define.js';
import { BareProgress } from './progress.js';

define('bare-progress', BareProgress);

export { BareProgress };

declare global {
  interface HTMLElementTagNameMap {
    'bare-progress': BareProgress;
  }
}
