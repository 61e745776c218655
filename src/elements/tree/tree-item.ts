import { BareElement } from '../../core/element/element.js';

export class BareTreeItem extends BareElement {}
