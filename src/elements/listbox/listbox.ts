import { BareElement } from '../../core/element/element.js';

export class BareListbox extends BareElement {}
