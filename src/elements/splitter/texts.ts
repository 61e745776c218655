import { replaceable } from '../../core/dom/texts.js';

export const splitterTexts = /* @__PURE__ */ replaceable({
  /** The name of a splitter's handle, where it has no `label`. */
  splitterLabel: 'Resize panes',
});
