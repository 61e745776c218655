import { BareElement } from '../../core/element/element.js';

export class BareTabs extends BareElement {}
