import type { ChosenValues } from '../../core/collections/chosen-values.js';
import { itemText, type Collection } from '../../core/collections/collection.js';
import { blockDirection, distanceAlong, inlineDirection } from '../../core/collections/line.js';
import { Announcer } from '../../core/dom/announce.js';
import { byDefault } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { tidyText } from '../../core/dom/text.js';
import * as hook from '../../core/element/hooks.js';
import { InnerInput, type InputBehaviour } from '../../core/forms/inner-input.js';
import type { ValueControl } from '../../core/forms/value-control.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import type { BareOption } from '../select/option.js';
import { Chips } from './chips.js';
import { suggestionLine, Suggestions, type SuggestionsHost } from './suggestions.js';
import { comboboxTexts } from './texts.js';
import type { ValueWithTexts } from './value-texts.js';

interface Combobox extends SuggestionsHost {
  readonly customValue: boolean;
  readonly [hook.formValue]: ValueWithTexts;
}

/** What the user does with a combobox: types, chooses, removes and leaves. */
export class Editor implements InputBehaviour {
  readonly input: InnerInput;
  readonly list: Suggestions;
  readonly chips: Chips;
  readonly #host: Combobox;
  readonly #options: Collection<BareOption>;
  readonly #selection: ChosenValues<BareOption>;
  readonly #announcer: Announcer;
  /** The text has served to find an option, and so is not meant as a value of its own. */
  #isSpent = false;
  #pointerWasOnInput = false;

  constructor(
    host: Combobox & ValueControl<unknown>,
    options: Collection<BareOption>,
    selection: ChosenValues<BareOption>,
  ) {
    this.#host = host;
    this.#options = options;
    this.#selection = selection;
    this.#announcer = new Announcer(host);
    this.input = new InnerInput(host, this);
    this.list = new Suggestions(host, options, this.input, this.#announcer);
    this.chips = new Chips(host, (value, reason) => this.#toggle(value, reason));
    for (const type of ['pointerdown', 'mousedown', 'click'])
      host.addEventListener(type, (event) => this.#onPointer(event as MouseEvent), true);
  }

  /** The text that stands for a value: its option's, or else the value itself. */
  readonly textOf = (value: string): string => this.#host[hook.formValue].texts.get(value) ?? value;

  edited(event: InputEvent): void {
    const { input, list } = this;
    this.#isSpent = false;
    // Autofill is no typing, and no blur follows it.
    if (event.isTrusted && input.text && !(event.inputType && hasFocus(input.element!)))
      return this.#settle('virtual', this.#optionNamed(input.text, true));
    list.restart();
  }

  keyPressed(event: KeyboardEvent): boolean {
    const host = this.#host;
    const { input, list } = this;
    const { key } = event;
    const direction = blockDirection(key);
    if (isTab(event)) list.close('keyboard');
    if (event.altKey && direction) {
      list[direction > 0 ? 'open' : 'close']('keyboard');
      return true;
    }
    if (isReserved(event)) return false;
    if (key === 'Enter') return this.#onEnter();
    // A search field would clear its text in place of that.
    if (key === 'Escape' && host.open && input.element!.type === 'search') {
      list.close('keyboard');
      return true;
    }
    // Home and End are the caret's until the user is in the list, and with Shift every key is.
    const isForList = !event.shiftKey && (direction || list.active || (host.open && key.startsWith('Page')));
    const distance = isForList && distanceAlong(suggestionLine, key, host);
    if (distance) {
      list.move(distance);
      return true;
    }
    const sideways = inlineDirection(key, host);
    if (sideways) list.active = undefined;
    if (!host.multiple || input.text) return false;
    if (sideways < 0) {
      list.close('keyboard');
      return this.chips.enter();
    }
    const last = this.#selection.getValues().at(-1);
    // A held key that has emptied the text must not go on to eat the chips.
    if (key === 'Backspace' && !event.repeat && last !== undefined) this.#toggle(last, 'keyboard');
    return false;
  }

  left(reason: Reason): void {
    if (this.input.isEdited) this.#settle(reason);
  }

  choose(option: BareOption, reason: Reason): void {
    const { input, list } = this;
    if (!input.isEditable || option[hook.inoperable]) return;
    if (!this.#host.multiple) return this.#settle(reason, option);
    this.#host[hook.formValue].remember(option);
    this.#toggle(option.value, reason);
    if (list.active) list.active = option;
    // The text stays, so that more of its matches can be chosen, and the next letter replaces it.
    this.#isSpent = true;
    if (!input.isComposing) input.element?.select();
  }

  /** Returns whether the form must not be submitted. */
  #onEnter(): boolean {
    const { multiple, customValue } = this.#host;
    const { input, list } = this;
    const hasText = input.isEdited && input.text.trim() !== '';
    if (list.active) {
      this.choose(list.active, 'keyboard');
      return true;
    }
    // The form would get another value than the text suggests.
    if (hasText && !customValue) return true;
    if (input.isEdited) this.#settle('keyboard');
    else list.close('keyboard');
    return hasText && multiple;
  }

  /** Ends the editing, with an option or else with what the text stands for. */
  #settle(reason: Reason, option?: BareOption): void {
    const host = this.#host;
    const { input } = this;
    const selection = this.#selection;
    const text = tidyText(input.text);
    const values = selection.getValues();
    const isCustom = host.customValue && text && !this.#isSpent && !values.map(this.textOf).includes(text);
    if (isCustom) option ??= this.#optionNamed(text);
    const value = option?.value ?? (isCustom ? text : undefined);
    if (option) host[hook.formValue].remember(option);
    // A phone's keyboard is composing most of the time, also when an option is tapped.
    input.isEdited = input.isComposing = this.#isSpent = false;
    if (input.isEditable) {
      if (!host.multiple) {
        if (value !== undefined || !text) selection.proposeValues(value === undefined ? [] : [value], reason);
      } else if (value !== undefined && !values.includes(value)) this.#toggle(value, reason);
    }
    this.list.close(reason);
    host[hook.refresh]();
    host.requestUpdate();
  }

  #toggle(value: string, reason: Reason): void {
    const selection = this.#selection;
    const values = selection.getValues();
    const had = values.includes(value);
    selection.proposeValues(had ? values.filter((other) => other !== value) : [...values, value], reason);
    if (selection.getValues().includes(value) === had) return;
    this.#announcer.say(comboboxTexts[had ? 'comboboxRemoved' : 'comboboxAdded'](this.textOf(value)));
  }

  /** @param orValue Autofill may give a country's code. */
  #optionNamed(text: string, orValue = false): BareOption | undefined {
    const options = this.#options;
    return options.firstWhere(
      (option) =>
        (itemText(option) === text || (orValue && option.value === text)) && options.isAvailable(option),
    );
  }

  #onPointer(event: MouseEvent): void {
    const { input, list } = this;
    const target = event.composedPath()[0] as Element;
    const part = target.getRootNode() === this.#host.shadowRoot && target.getAttribute('part');
    if (event.type === 'pointerdown') this.#pointerWasOnInput = target === input.element;
    // The buttons leave the focus in the input.
    if (event.type === 'mousedown' && part) event.preventDefault();
    if (event.type !== 'click') return;
    const reason = event.detail ? 'pointer' : 'virtual';
    if (part === 'trigger') byDefault(event, () => list[this.#host.open ? 'close' : 'open'](reason));
    // A gamepad's button clicks by script. A label's click only brings the focus, as with a select.
    else if (target === input.element && (event.detail ? this.#pointerWasOnInput : !event.isTrusted))
      byDefault(event, () =>
        list.active && !event.detail ? this.choose(list.active, reason) : list.open(reason),
      );
    this.#pointerWasOnInput = false;
  }
}
