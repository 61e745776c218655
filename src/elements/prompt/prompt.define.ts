import { define } from '../../core/element/define.js';
import { BarePrompt } from './prompt.js';

define('bare-prompt', BarePrompt);

export { BarePrompt };

declare global {
  interface HTMLElementTagNameMap {
    'bare-prompt': BarePrompt;
  }
}
