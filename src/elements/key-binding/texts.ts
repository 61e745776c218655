import { replaceable } from '../../core/dom/texts.js';

export const keyBindingTexts = /* @__PURE__ */ replaceable({
  /** Shown while it has no value. */
  keyBindingEmpty: 'Not set',
  /** Shown and said while it listens. `keyboard` is whether it accepts keys. */
  keyBindingListening: (keyboard: boolean): string => (keyboard ? 'Press a key' : 'Press a button'),
  /** The validation message, and what is said, for an input that another binding has too. */
  keyBindingConflict: (input: string): string => `${input} is used for something else too.`,
  /** The validation message of a `required` one without a value. */
  keyBindingMissing: 'Choose a key or a button.',
});
