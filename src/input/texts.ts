import { replaceable } from '../core/dom/texts.js';
import type { PadFamily } from './pad-family.js';

type Naming = (english: string, name: string, pad: PadFamily) => string;

const inEnglish: Naming = (english) => english;

export const inputTexts = /* @__PURE__ */ replaceable({
  /** What a prompt or a key binding shows for an input, given the English for it and its input name. */
  inputLabel: inEnglish,
  /** What a screen reader says for it. */
  inputSpoken: inEnglish,
});
