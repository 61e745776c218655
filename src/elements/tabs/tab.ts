import { BareElement } from '../../core/element/element.js';

export class BareTab extends BareElement {}
