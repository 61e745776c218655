// Every family's texts, without its elements.

import { formTexts } from '../core/forms/texts.js';
import { checkboxGroupTexts } from '../elements/checkbox-group/texts.js';
import { comboboxTexts } from '../elements/combobox/texts.js';
import { texts as disclosureTexts } from '../elements/disclosure/texts.js';
import { texts as inventoryTexts } from '../elements/inventory/texts.js';
import { keyBindingTexts } from '../elements/key-binding/texts.js';
import { numberFieldTexts } from '../elements/number-field/texts.js';
import { rangeSliderTexts } from '../elements/range-slider/texts.js';
import { splitterTexts } from '../elements/splitter/texts.js';
import { stepTexts } from '../elements/steps/texts.js';
import { toastTexts } from '../elements/toast/texts.js';
import { inputTexts } from '../input/texts.js';

export const families = [
  checkboxGroupTexts,
  comboboxTexts,
  disclosureTexts,
  formTexts,
  inputTexts,
  inventoryTexts,
  keyBindingTexts,
  numberFieldTexts,
  rangeSliderTexts,
  splitterTexts,
  stepTexts,
  toastTexts,
] as const;

type Joined<List> = List extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

export type Catalogue = Joined<typeof families>;
