import { define } from '../../core/element/define.js';
import { BareStyles } from './styles.js';

define('bare-styles', BareStyles);

export * from '../../styles/index.js';
export { BareStyles };

declare global {
  interface HTMLElementTagNameMap {
    'bare-styles': BareStyles;
  }
}
