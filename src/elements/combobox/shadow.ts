import { css } from '@lit/reactive-element';
import type { ShadowNode } from '../../core/element/shadow.js';
import { panelStyles } from '../../layers/position.js';

export const comboboxShadow: ShadowNode[] = [
  ['div', { id: 'chips' }],
  ['slot', { name: 'input' }],
  ['button', { part: 'trigger', type: 'button', tabindex: '-1' }],
  // A list that scrolls has to be focusable. Tab closes it first, so it is never a stop.
  ['div', { part: 'listbox', popover: 'manual', tabindex: '0' }, ['slot'], ['slot', { name: 'empty' }]],
];

export const chipShadow: ShadowNode[] = [
  [
    'span',
    { part: 'chip', role: 'listitem' },
    ['span', { part: 'chip-text' }],
    ['button', { part: 'chip-remove', type: 'button', tabindex: '-1' }],
  ],
];

export const comboboxStyles = [
  panelStyles,
  css`
    :host { display: inline-flex; flex-wrap: wrap; align-items: center; }
    #chips { display: contents; }
    button { all: unset; outline: revert; min-width: 1em; min-height: 1em; }
    [part=listbox] { min-width: min(var(--anchor-width), var(--available-width)); max-height: var(--available-height, 100vh); }
    [hidden], ::slotted([hidden=filtered]) { display: none !important; }
    .vacant { opacity: 0 !important; pointer-events: none; }
  `,
];
