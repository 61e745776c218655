import { BareElement } from '../../core/element/element.js';

export class BareToggleGroup extends BareElement {}
