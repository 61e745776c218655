import { css } from '@lit/reactive-element';
import type { ShadowNode } from '../../core/element/shadow.js';

const thumb = (name: string): ShadowNode => [
  'div',
  { part: `thumb ${name}`, role: 'slider' },
  ['slot', { name }],
];

export const rangeShadow: ShadowNode[] = [
  [
    'div',
    { part: 'track' },
    ['div', { part: 'fill' }],
    ['slot', { name: 'track' }],
    /* @__PURE__ */ thumb('thumb-start'),
    /* @__PURE__ */ thumb('thumb-end'),
  ],
];

// A group takes no `aria-orientation`, so the direction is read from the attribute, as its keyword is.
export const rangeStyles = css`
  :host { display: inline-flex; align-items: center; justify-content: center; width: 8em; height: 1.5em; }
  :host { touch-action: pan-y pinch-zoom; -webkit-user-select: none; user-select: none; }
  :host([orientation~=vertical i]) { width: 1.5em; height: 8em; touch-action: pan-x pinch-zoom; }
  [part=track] { position: relative; isolation: isolate; width: 100%; height: 100%; }
  ::slotted([slot=track]) { position: absolute; inset-block: 0; }
  [part=fill] { position: absolute; inset-block: 0; inset-inline: calc(var(--start) * 100%) calc(100% - var(--end) * 100%); }
  [part~=thumb] { --fraction: var(--start); position: absolute; inset-inline-start: calc(var(--fraction) * 100%); bottom: 50%; translate: -50% 50%; }
  [part~=thumb-end] { --fraction: var(--end); }
  [part~=thumb]:is(:dir(rtl), .rtl) { translate: 50% 50%; }
  [part~=thumb]:focus { z-index: 1; }
  :host([orientation~=vertical i]) [part=fill] { inset: calc(100% - var(--end) * 100%) 0 calc(var(--start) * 100%); }
  :host([orientation~=vertical i]) [part~=thumb] { inset-inline-start: 50%; bottom: calc(var(--fraction) * 100%); }
`;
