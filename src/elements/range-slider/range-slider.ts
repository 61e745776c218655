import { BareElement } from '../../core/element/element.js';

export class BareRangeSlider extends BareElement {}
