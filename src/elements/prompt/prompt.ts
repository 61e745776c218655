import { BareElement } from '../../core/element/element.js';

export class BarePrompt extends BareElement {}
