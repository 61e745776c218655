import { BareElement } from '../../core/element/element.js';

export class BareNumberField extends BareElement {}
