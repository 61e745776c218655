import { replaceable } from '../../core/dom/texts.js';

export const rangeSliderTexts = /* @__PURE__ */ replaceable({
  /** Names a range slider's lower thumb, where it has no `start-label`. */
  rangeStart: 'Minimum',
  /** Names its upper thumb, where it has no `end-label`. */
  rangeEnd: 'Maximum',
});
