import { inlineDirection } from '../../core/collections/line.js';
import { byDefault } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { stamp } from '../../core/element/shadow.js';
import { isReserved } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { chipShadow } from './shadow.js';
import { comboboxTexts } from './texts.js';

/** The chosen values of a `multiple` combobox. An arrow leads to their buttons, and Tab does not. */
export class Chips {
  readonly #host: HTMLElement;
  readonly #remove: (value: string, reason: Reason) => void;
  readonly #buttons = new Map<string, HTMLButtonElement>();

  constructor(host: HTMLElement, remove: (value: string, reason: Reason) => void) {
    this.#host = host;
    this.#remove = remove;
  }

  render(values: readonly string[], textOf: (value: string) => string, isEditable: boolean): void {
    const list = this.#host.shadowRoot!.getElementById('chips')!;
    const kept = new Set(values);
    for (const [value, button] of this.#buttons) {
      if (kept.has(value)) continue;
      if (hasFocus(button)) this.#host.focus();
      button.parentElement!.remove();
      this.#buttons.delete(value);
    }
    list.role = values.length > 0 ? 'list' : null;
    let place = list.firstChild;
    for (const value of values) {
      const button = this.#buttons.get(value) ?? this.#make(value);
      const chip = button.parentElement!;
      const text = textOf(value);
      if (chip.firstChild!.textContent !== text) chip.firstChild!.textContent = text;
      button.ariaLabel = comboboxTexts.comboboxRemove(text);
      button.disabled = !isEditable;
      if (chip === place) place = chip.nextSibling;
      else list.insertBefore(chip, place);
    }
  }

  /** Goes to the last chip, and returns whether there is one. */
  enter(): boolean {
    const last = this.#host.shadowRoot!.querySelector<HTMLElement>('[part=chip]:last-child button');
    last?.focus();
    return Boolean(last);
  }

  #make(value: string): HTMLButtonElement {
    const button = stamp(chipShadow).firstChild!.lastChild as HTMLButtonElement;
    const onClick = (event: MouseEvent): void => {
      const reason = event.detail ? 'pointer' : hasFocus(button) ? 'keyboard' : 'virtual';
      byDefault(event, () => this.#remove(value, reason));
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isReserved(event))
        byDefault(event, () => this.#onKey(event, button, value) && event.preventDefault());
    };
    button.addEventListener('click', onClick, true);
    button.addEventListener('keydown', onKeyDown, true);
    this.#buttons.set(value, button);
    return button;
  }

  #onKey({ key }: KeyboardEvent, { parentElement: chip }: HTMLElement, value: string): boolean {
    const direction = inlineDirection(key, this.#host);
    if (direction > 0) ((chip!.nextSibling?.lastChild as HTMLElement | undefined) ?? this.#host).focus();
    else if (direction < 0) (chip!.previousSibling?.lastChild as HTMLElement | undefined)?.focus();
    else if (key === 'Backspace' || key === 'Delete') this.#remove(value, 'keyboard');
    else {
      // The letter then lands in the input.
      if (/^\S$/u.test(key)) this.#host.focus();
      return false;
    }
    return true;
  }
}
