import { BareElement } from '../../core/element/element.js';

export class BareDisclosure extends BareElement {}
