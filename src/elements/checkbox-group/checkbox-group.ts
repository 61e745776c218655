import { BareElement } from '../../core/element/element.js';

export class BareCheckboxGroup extends BareElement {}
