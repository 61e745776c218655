import { BareElement } from '../../core/element/element.js';

export class BareOptionStepper extends BareElement {}
