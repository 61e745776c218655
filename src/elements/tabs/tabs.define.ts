import { define } from '../../core/element/define.js';
import { BareTabs } from './tabs.js';
import { BareTabList } from './tab-list.js';
import { BareTab } from './tab.js';
import { BareTabPanel } from './tab-panel.js';

define('bare-tabs', BareTabs);
define('bare-tab-list', BareTabList);
define('bare-tab', BareTab);
define('bare-tab-panel', BareTabPanel);

export { BareTabs, BareTabList, BareTab, BareTabPanel };

declare global {
  interface HTMLElementTagNameMap {
    'bare-tabs': BareTabs;
    'bare-tab-list': BareTabList;
    'bare-tab': BareTab;
    'bare-tab-panel': BareTabPanel;
  }
}
