import { define } from '../../core/element/define.js';
import { BareMenuItem } from './menu-item.js';
import { BareMenu } from './menu.js';

define('bare-menu', BareMenu);
define('bare-menu-item', BareMenuItem);

export { BareMenuItem, BareMenu };

declare global {
  interface HTMLElementTagNameMap {
    'bare-menu-item': BareMenuItem;
    'bare-menu': BareMenu;
  }
}
