import { attribute } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { ValueControl } from '../forms/value-control.js';
import { list, type ChosenValues } from './chosen-values.js';
import type { Selectable } from './selection.js';

/** A value as a reset and Back keep it: a list while several can be chosen. */
export type Chosen = string | null | readonly string[];

const asList = (chosen: Chosen): string[] => [...new Set([chosen ?? []].flat())];

/**
 * A form control whose value is a choice among its items. One that declares `multiple` takes one or several,
 * and one that does not always takes several.
 *
 * @fires {ValuesChangeEvent} valuechange - The user proposes a choice. Cancel it to refuse.
 */
export abstract class ChoiceControl<T extends Selectable> extends ValueControl<Chosen> {
  abstract readonly [hook.selection]: ChosenValues<T>;

  /** The chosen value, the first if there are several, or null for none. It applies as soon as its item arrives. */
  @attribute()
  get value(): string | null {
    return this[hook.selection].getValue();
  }

  set value(value: string | null | undefined) {
    this[hook.selection].askForValue(value);
  }

  /** The chosen values. The attribute is a JSON list. */
  @attribute(list)
  get values(): string[] {
    return [...this[hook.selection].getValues()];
  }

  set values(values: readonly string[] | null | undefined) {
    this[hook.selection].askForValues(values);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this.defaultValues[0] ?? null;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  /** What a reset returns to where several can be chosen. */
  get defaultValues(): string[] {
    return asList(this[hook.formValue].resetValue);
  }

  set defaultValues(values: readonly string[] | null | undefined) {
    this[hook.formValue].resetValue = [values ?? []].flat().map(String);
  }

  override formResetCallback(): void {
    const selection = this[hook.selection];
    if (this.controlled && selection.takesSeveral) return selection.offerValues(this.defaultValues);
    super.formResetCallback();
    selection.finishReset();
  }

  get [hook.currentValue](): Chosen {
    return this.value;
  }

  set [hook.currentValue](chosen: Chosen) {
    if (typeof chosen === 'object' && chosen) this.values = chosen;
    else this.value = chosen;
  }

  override get [hook.askedValue](): Chosen {
    return this[hook.selection].askedValue;
  }

  override [hook.inEffect](asked: Chosen): Chosen {
    return asList(asked)[0] ?? null;
  }

  override [hook.attributeChanged](name: string): void {
    if (/^(values?|multiple)$/.test(name)) this[hook.selection].readAttribute(name);
    else super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    this[hook.selection].derive(out);
  }
}
