import { Membership } from '../../core/collections/collection.js';
import { flag, observe } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { ownSet, type TabSet } from './contract.js';

/** An item of `bare-tabs`: a list or a panel. The tabs are their list's, so that listing them never walks a panel. */
export abstract class TabsSection extends BareElement {
  static {
    observe(this, flag, 'slot');
  }

  readonly [hook.membership]: Membership<TabSet> = new Membership(this);

  get [ownSet](): TabSet | undefined {
    return this[hook.membership].joined;
  }

  override [hook.attributeChanged](name: string): void {
    this[hook.membership].tell(name);
    super[hook.attributeChanged](name);
  }
}
