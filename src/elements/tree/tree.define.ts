import { define } from '../../core/element/define.js';
import { BareTree } from './tree.js';
import { BareTreeItem } from './tree-item.js';

define('bare-tree', BareTree);
define('bare-tree-item', BareTreeItem);

export { BareTree, BareTreeItem };

declare global {
  interface HTMLElementTagNameMap {
    'bare-tree': BareTree;
    'bare-tree-item': BareTreeItem;
  }
}
