import { BareElement } from '../../core/element/element.js';

export class BareInventory extends BareElement {}
