import { BareElement } from '../../core/element/element.js';

export class BareToaster extends BareElement {}
