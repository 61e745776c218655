// Writes themes/debug.css, which knows every tag, part and state from the manifest.

import { writeFileSync } from 'node:fs';

/** What the app sets, but reads as a state. */
const asked = 'checked indeterminate disabled interaction-disabled readonly open loading empty'.split(' ');

const unique = (names) => [...new Set(names)];

export function writeDebugTheme(elements) {
  const parts = unique(elements.flatMap(({ cssParts = [] }) => cssParts.map(({ name }) => name)));
  const outputs = elements.flatMap(({ attributes = [] }) => attributes.filter(({ readonly }) => readonly));
  const states = unique([...outputs.map(({ name }) => name), ...asked]);
  const hasValue = (state) => outputs.some(({ name, type }) => name === state && type?.text !== 'boolean');
  const word = (state) => (hasValue(state) ? `' ${state}=' attr(${state})` : `' ${state}'`);

  writeFileSync(
    'themes/debug.css',
    `/* Debug: outlines each element and part, and labels each element with its states. It moves nothing. */

:is(
  ${elements.map(({ tagName }) => tagName).join(',\n  ')}
) {
  outline: 1px solid #d6249f;
  outline-offset: -1px;

  ${parts.map((name) => `&::part(${name})`).join(',\n  ')} {
    outline: 1px dashed #0891b2;
    outline-offset: -1px;
  }

  &[hovered] {
    outline: 2px solid #16a34a;
  }

  &[pressed] {
    outline: 2px solid #ea580c;
  }

  &[aria-disabled='true'] {
    outline: 1px dotted #6b7280;
  }

  &:focus-visible {
    outline: 3px solid #2563eb;
    outline-offset: 2px;
  }

  /* Each state has a word. They are set on the label itself, so that no child inherits them. */
  ${states.map((state) => `&[${state}]::before { --debug-${state}: ${word(state)}; }`).join('\n  ')}

  /* The empty alternative text keeps the label out of the element's accessible name. */
  &::before {
    content: ${states.map((state) => `var(--debug-${state}, '')`).join('\n      ')} / '';
    position: absolute;
    z-index: 1;
    align-self: start;
    translate: 0 -100%;
    background: #111;
    color: #fff;
    font: 10px/1.2 monospace;
    white-space: nowrap;
    pointer-events: none;
  }
}
`,
  );
}
