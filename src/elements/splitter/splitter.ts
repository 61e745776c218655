import { BareElement } from '../../core/element/element.js';

export class BareSplitter extends BareElement {}
