// What a checkbox, a switch and a radio have in common.

import { css } from '@lit/reactive-element';
import type { ShadowNode } from '../../core/element/shadow.js';
import { textlessStyles } from '../../core/element/textless.js';

export const checkableStyles = [
  textlessStyles,
  css`
  :host { display: inline-flex; align-items: center; }
  slot { display: block; }
`,
];

// The indicator is its own slot, so that a control with nothing in it has no node more.
export const checkableShadow: ShadowNode[] = [
  ['div', { part: 'control', 'aria-hidden': 'true' }, ['slot', { part: 'indicator', name: 'indicator' }]],
  ['slot', { part: 'label' }],
];

export const space = [' '];
