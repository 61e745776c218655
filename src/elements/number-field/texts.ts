import { replaceable } from '../../core/dom/texts.js';

export const numberFieldTexts = /* @__PURE__ */ replaceable({
  /** The name of a number field's button that steps up. */
  numberIncrement: 'Increase',
  /** The name of its button that steps down. */
  numberDecrement: 'Decrease',
  /** The error for text that is no number. The example has the separators of the field's language. */
  numberInvalid: (example: string): string => `Enter a number, such as ${example}.`,
  numberTooLow: (min: string): string => `Enter ${min} or more.`,
  numberTooHigh: (max: string): string => `Enter ${max} or less.`,
  numberOffStep: (step: string): string => `Enter a number in steps of ${step}.`,
});
