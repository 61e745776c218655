import { BareElement } from '../../core/element/element.js';

export class BareToggle extends BareElement {}
