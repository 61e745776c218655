import { BareElement } from '../../core/element/element.js';

export class BareMeter extends BareElement {}
