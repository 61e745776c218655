import { BareElement } from '../../core/element/element.js';

export class BareTabList extends BareElement {}
