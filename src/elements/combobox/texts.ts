import { replaceable } from '../../core/dom/texts.js';

export const comboboxTexts = /* @__PURE__ */ replaceable({
  /** The name of the button that opens the list. */
  comboboxTrigger: 'Show options',
  /** Said when the typing pauses. */
  comboboxResults: (count: number): string => (count === 1 ? '1 result' : `${count || 'No'} results`),
  /** Said in place of the count while `loading`. */
  comboboxLoading: 'Loading',
  /** The name of a chip's button. */
  comboboxRemove: (text: string): string => `Remove ${text}`,
  comboboxAdded: (text: string): string => `${text} added`,
  comboboxRemoved: (text: string): string => `${text} removed`,
  /** Describes the input of a `multiple` combobox that has chips. */
  comboboxChosen: (texts: string[]): string => `Chosen: ${texts.join(', ')}`,
});
