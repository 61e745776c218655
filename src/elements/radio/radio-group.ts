import { css } from '@lit/reactive-element';
import { ChoiceControl } from '../../core/collections/selection.js';
import { byDefault, isReserved, isTab, type Reason } from '../../core/dom/events.js';
import { isVisible } from '../../core/dom/focus.js';
import { hasFocus, isRightToLeft } from '../../core/dom/tree.js';
import { attribute, keyword } from '../../core/element/attributes.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { BareRadio } from './radio.js';

/**
 * A choice of one among the radios inside it. It owns the value and the events, and is one tab stop.
 *
 * @tag bare-radio-group
 * @slot - The radios, and anything around them.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareRadioGroup extends ChoiceControl<BareRadio> {
  static override styles = css`:host { display: block; }`;

  /** How the radios are laid out, for assistive technology and themes. All four arrows work in both. */
  @attribute(keyword('vertical', 'horizontal')) orientation!: 'vertical' | 'horizontal';

  /** The radio that Tab lands on. @internal */
  tabStop?: BareRadio;

  /** The radio that a click will propose. As in HTML, the click's listeners already see it checked. */
  #clicked?: BareRadio;

  constructor() {
    super();
    this.addEventListener(
      'keydown',
      (event) => {
        if (event.key?.startsWith('Arrow') && !isReserved(event))
          byDefault(event, () => this.#onArrow(event));
        else if (isTab(event)) this.#onTab(event.composedPath()[0] as BareRadio);
      },
      true,
    );
  }

  /** @internal */
  override get choice(): BareRadio | undefined {
    return this.#clicked ?? super.choice;
  }

  /** @internal */
  protected get itemClass(): typeof BareRadio {
    return BareRadio;
  }

  /** @internal */
  protected override get tabOrder(): null {
    return null;
  }

  /** Focuses the checked radio, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this.#moveTabStop();
    this.tabStop?.focus(options);
  }

  /** @internal */
  radioClicked(radio: BareRadio, event: MouseEvent, reason: Reason): (() => void) | undefined {
    if (this.readonly || radio === this.choice) return undefined;
    if (!this.controlled) this.#showToListeners(radio);
    return () => {
      this.#showToListeners(undefined);
      if (!event.defaultPrevented) this.propose(radio.value, reason, true, () => this.choose(radio));
    };
  }

  /** A click on the group's label leads to the radios. @internal */
  override clicked(event: MouseEvent): (() => void) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  /** @internal */
  protected override check(radio: BareRadio | undefined): void {
    super.check(radio);
    if (radio) this.#moveTabStop();
    else this.requestUpdate();
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'radiogroup');
    super.sync();
    const { tabStop } = this;
    this.write('aria-orientation', this.orientation);
    const anchor = tabStop && this.contains(tabStop) ? tabStop : undefined;
    this.validate(this.required && !this.choice ? missingMessage('radio') : '', anchor);
  }

  // Once for each batch of changes, so that a long list of radios costs no more than its length.
  protected override willUpdate(): void {
    this.#moveTabStop();
  }

  #showToListeners(radio: BareRadio | undefined): void {
    this.#clicked = radio;
    this.refresh();
  }

  // The focus is on another radio than the checked one after a refused arrow. Tab must still leave the group.
  #onTab(focused: BareRadio): void {
    if (focused.group !== this || focused === this.tabStop) return;
    this.#moveTabStop(focused);
    focused.addEventListener('blur', () => this.#moveTabStop(), { once: true });
  }

  #moveTabStop(choice = this.choice): void {
    const previous = this.tabStop;
    this.tabStop = choice && this.isReachable(choice) ? choice : this.reachable().next().value;
    if (this.tabStop === previous) return;
    previous?.refresh();
    this.tabStop?.refresh();
    this.refresh();
  }

  #onArrow(event: KeyboardEvent): void {
    const radios = [...this.reachable()].filter(isVisible);
    const index = radios.findIndex(hasFocus);
    if (index < 0) return;
    event.preventDefault();
    const forward =
      event.key === 'ArrowDown' || event.key === (isRightToLeft(this) ? 'ArrowLeft' : 'ArrowRight');
    const next = radios.at((index + (forward ? 1 : -1)) % radios.length)!;
    if (next !== radios[index]) next.chooseByKey();
  }
}
