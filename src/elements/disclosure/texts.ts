import { replaceable } from '../../core/dom/texts.js';

export const texts = replaceable({
  /** The button of a disclosure that has no summary. */
  disclosureSummary: 'Details',
});
