import { BareElement } from '../../core/element/element.js';

export class BareToolbar extends BareElement {}
