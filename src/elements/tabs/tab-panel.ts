import { BareElement } from '../../core/element/element.js';

export class BareTabPanel extends BareElement {}
