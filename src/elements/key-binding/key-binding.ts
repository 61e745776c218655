import { BareElement } from '../../core/element/element.js';

export class BareKeyBinding extends BareElement {}
