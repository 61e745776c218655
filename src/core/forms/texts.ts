import { givenTexts } from '../dom/texts.js';

/** The native control that a required one is like. */
export type MissingKind = 'checkbox' | 'radio' | 'select' | 'text';

type Missing = (kind: MissingKind) => string | undefined;

export const formTexts = {
  /** The validation message of a `required` control without a value. By default, the browser's own. */
  valueMissing: ((): undefined => {}) as Missing,
};

// Not through `replaceable()`, which the basic controls have no room for.
export const givenMissingMessage: Missing = (kind) =>
  (givenTexts().valueMissing as Missing | undefined)?.(kind);
