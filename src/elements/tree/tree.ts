import { BareElement } from '../../core/element/element.js';

export class BareTree extends BareElement {}
