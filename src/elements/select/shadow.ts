import { css } from '@lit/reactive-element';
import type { ShadowNode } from '../../core/element/shadow.js';
import { panelStyles } from '../../layers/position.js';

export const selectShadow: ShadowNode[] = [
  // Orca reads a combobox's value only from text that is directly in it.
  [
    'div',
    { part: 'trigger', role: 'none' },
    ['slot', { part: 'value', name: 'value', role: 'none' }],
    ['slot', { name: 'indicator' }],
  ],
  // A list that scrolls has to be focusable. Tab closes it first, so it is never a stop.
  ['div', { part: 'listbox', popover: 'manual', role: 'listbox', tabindex: '0' }, ['slot']],
];

// While it shows nothing, it has a zero-width space, or Orca would call it an image.
export const selectStyles = [
  panelStyles,
  css`
    :host { display: inline-block; }
    [part=trigger] { min-width: 1em; min-height: 1lh; }
    [part=trigger]:has([part~=value]:empty)::before { content: '\\200b'; }
    [part~=value] { display: inline; }
    [part=listbox] { min-width: min(var(--anchor-width), var(--available-width)); max-height: var(--available-height, 100vh); }
  `,
];
