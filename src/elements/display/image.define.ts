import { define } from '../../core/element/define.js';
import { BareImage } from './image.js';

define('bare-image', BareImage);

export { BareImage };

declare global {
  interface HTMLElementTagNameMap {
    'bare-image': BareImage;
  }
}
