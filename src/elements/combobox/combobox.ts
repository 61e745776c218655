import { BareElement } from '../../core/element/element.js';

export class BareCombobox extends BareElement {}
