import { replaceable } from '../../core/dom/texts.js';

const options = (count: number): string => (count === 1 ? 'one option' : `${count} options`);

export const checkboxGroupTexts = /* @__PURE__ */ replaceable({
  /** The validation message of a checkbox group with fewer checked than its `min`, or with none while `required`. */
  tooFewChecked: (min: number): string => `Select at least ${options(min)}.`,
  /** The one for more than its `max`. */
  tooManyChecked: (max: number): string => `Select no more than ${options(max)}.`,
});
