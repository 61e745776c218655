import { itemText } from '../../core/collections/collection.js';
import type { Chosen } from '../../core/collections/choice-control.js';
import { FormValue } from '../../core/forms/form-value.js';
import type { BareOption } from '../select/option.js';

/** A form value that knows the texts of its choices, which outlive their options and a trip to another page. */
export class ValueWithTexts extends FormValue<Chosen> {
  readonly texts = new Map<string, string>();

  remember(option: BareOption): void {
    this.texts.set(option.value, itemText(option));
  }

  override setEntry(entry: string | FormData | null, current: Chosen): void {
    const texts = [current ?? []].flat().map((value) => [value, this.texts.get(value)]);
    super.setEntry(entry, JSON.stringify([current, texts]));
  }

  override restore(saved: string): void {
    const [current, texts] = JSON.parse(JSON.parse(saved) as string) as [Chosen, [string, string | null][]];
    for (const [value, text] of texts) if (text !== null) this.texts.set(value, text);
    super.restore(JSON.stringify(current));
  }
}
