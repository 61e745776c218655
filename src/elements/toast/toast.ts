import { BareElement } from '../../core/element/element.js';

export class BareToast extends BareElement {}
