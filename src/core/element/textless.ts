import { css } from '@lit/reactive-element';

// Orca calls a custom element an image if it has a name and no text. So a control that is named from outside gets a
// space, out of the flow. Only Firefox needs one of zero width, which would not be trimmed from a wrapping label.
export const textlessStyles = css`
  :host(:is([aria-label], [aria-labelledby])) slot:not([name])::after { content: ' '; position: absolute; top: 0; left: 0; white-space: pre; }
  @supports (-moz-orient: block) { :host(:is([aria-label], [aria-labelledby])) slot:not([name])::after { content: '\\200b'; } }
`;
