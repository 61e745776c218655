import { ActiveDescendant } from '../../core/collections/active-descendant.js';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection, itemText } from '../../core/collections/collection.js';
import { step } from '../../core/collections/line.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { ensureId } from '../../core/dom/ids.js';
import { renderedText } from '../../core/dom/text.js';
import { attribute, flag, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf } from '../../core/element/shadow.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { onLeave } from '../../layers/dismissal.js';
import { Overlay } from '../../layers/overlay.js';
import { placement, type Placement, type Side } from '../../layers/placement.js';
import { follow } from '../../layers/position.js';
import { FirstOption } from './first-option.js';
import { commits, distanceOf } from './keys.js';
import { OptionTexts } from './option-texts.js';
import { BareOption } from './option.js';
import { selectShadow, selectStyles } from './shadow.js';

/**
 * A choice of one option from a list that drops down. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-select
 * @slot - The options. An element with `role="group"` and `aria-label` gathers some.
 * @slot value - Your own content, in place of the chosen option's label and the placeholder.
 * @slot indicator - Your own arrow, after the value.
 * @csspart trigger - What shows while it is closed.
 * @csspart value - The chosen option's label, or the placeholder. It is also the part `placeholder` then.
 * @csspart placeholder - The value, while nothing is chosen.
 * @csspart listbox - The list that floats.
 * @cssprop --anchor-width - The select's width. Read it on the listbox.
 * @cssprop --available-width - The room for the listbox, across.
 * @cssprop --available-height - The room for the listbox, up or down.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and the list is hidden.
 */
export class BareSelect extends ValueControl<string | null> implements ChoiceContainer<BareOption> {
  static override [hook.shadow] = selectShadow;
  static override styles = selectStyles;

  /** Shown while nothing is chosen. Without one, the first option is chosen to begin with, as in HTML. */
  @attribute(text('')) declare placeholder: string;
  /** Whether the list is open. */
  @attribute(flag) declare open: boolean;
  /** Where the list goes if there is room. */
  @attribute(placement('bottom-start')) declare placement: Placement;

  /** The list's exit animation is running. */
  @output() declare readonly closing: boolean;
  /** The side that the list is on, after any flip. */
  @output(text(null)) declare readonly side: Side | null;

  readonly #options = new Collection(this, BareOption);
  readonly #value: ChosenValue<BareOption> = new ChosenValue(this, this.#options, () => this.requestUpdate());
  readonly #first = new FirstOption(this.#options, this.#value.selection);
  readonly #active = new ActiveDescendant(this.#options);
  readonly #typeahead = new Typeahead<BareOption>(this);
  readonly #overlay: Overlay = new Overlay(this, {
    ignoresControlled: true,
    shown: () => this.#shown(),
    commanded: (open, source) => {
      if (open) this.#openByUser(reasonFor(source));
      else this.#overlay.request(false, reasonFor(source));
    },
  });
  #pointerWasOnIt = false;

  readonly [hook.collection] = this.#options;
  readonly [hook.selection] = this.#value.selection;

  constructor() {
    super();
    this.addController(new OptionTexts(this.#options, this.#value.selection));
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.isComposing && event.composedPath()[0] === this) byDefault(event, () => this.#onKey(event));
    };
    this.addEventListener('keydown', onKeyDown, true);
  }

  /** The value of the chosen option, or null for none. A value applies as soon as its option arrives. */
  @attribute()
  get value(): string | null {
    return this.#value.get();
  }

  set value(value: string | null | undefined) {
    this.#first.overrule(value == null);
    this.#value.set(value);
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'select-one' | 'select-multiple' {
    return 'select-one';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].default;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].default = value == null ? null : String(value);
  }

  /** Opens the list, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes the list, without `openchange`. */
  close(): void {
    this.open = false;
  }

  override formResetCallback(): void {
    super.formResetCallback();
    if (!this.controlled) this.#first.cleared = false;
    this.#first.apply();
  }

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.askedValue](): string | null {
    const asked = this.getAttribute('value') ?? this.value;
    return this.#first.applies ? null : asked;
  }

  override get [hook.activationKeys](): readonly string[] {
    return this.#typeahead.searching ? ['Enter'] : ['Enter', ' '];
  }

  override [hook.pointerPressed](): undefined {
    this.#pointerWasOnIt = true;
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    // As in HTML, a click on its label only gives it the focus.
    const byLabel =
      event.isTrusted && !this.#pointerWasOnIt && [...this.labels].some((label) => label.matches(':hover'));
    this.#pointerWasOnIt = false;
    return () => {
      if (event.defaultPrevented || byLabel) return;
      if (this.open) this.#commit(reason === 'keyboard' ? this.#active.item : undefined, reason);
      else this.#openByUser(reason);
    };
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#commit(option, reason);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this.#value.read();
    if (name === 'value' || name === 'placeholder') this.#first.apply();
    super[hook.attributeChanged](name);
    if (name === 'placement') this.#overlay.reopen();
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'combobox');
    super[hook.derive](out);
    this.#value.derive(out);
    if (this.open && this[hook.inoperable]) return this.close();
    const { open, isConnected } = this;
    out.write('aria-haspopup', 'listbox');
    out.write('aria-expanded', `${open}`);
    // No id can point into the shadow root, so this names the element that holds the listbox.
    out.write('aria-controls', open && isConnected && ensureId(this));
    this.#active.derive(out);
    if (this.renderRoot) this.#overlay.panel.ariaLabel = open ? this.#name : null;
    this[hook.validate](this.required && !this.#chosen?.value ? missingMessage('select') : '');
    this.#overlay.derive(out);
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    const chosen = this.#chosen;
    const shown = partOf(this, 'value');
    shown.textContent = chosen ? itemText(chosen) : this.placeholder;
    shown.part.toggle('placeholder', !chosen);
    if (this.open) this.#active.item ??= this.#options.find(this.#options.isReachable);
  }

  get #chosen(): BareOption | undefined {
    return this[hook.selection].first;
  }

  get #name(): string {
    return (
      this.ariaLabelledByElements?.map((label) => renderedText(label)).join(' ') || (this.ariaLabel ?? '')
    );
  }

  #shown(): Cleanup {
    const overlay = this.#overlay;
    const options = this.#options;
    const chosen = this.#chosen;
    let placed = false;
    this.#active.item = chosen && options.isAvailable(chosen) ? chosen : options.find(options.isReachable);
    return all(
      follow(this, overlay.panel, {
        placement: this.placement,
        offset: 4,
        placed: (side) => {
          overlay.setSide(side);
          // Only now does the list have its height.
          if (!placed) this.#active.item?.scrollIntoView({ block: 'nearest' });
          placed = true;
        },
      }),
      onLeave(
        overlay,
        () => this,
        (reason) => overlay.request(false, reason),
        this,
      ),
      // Keeps the focus on the select.
      listen(overlay.panel, 'mousedown', (event) => event.preventDefault()),
      listen<PointerEvent>(overlay.panel, 'pointermove', (event) => {
        const option = event.composedPath().find((node) => node instanceof BareOption);
        if (option && options.isAvailable(option)) this.#active.item = option;
      }),
      () => {
        this.#typeahead.reset();
        this.#active.item = undefined;
      },
    );
  }

  #openByUser(reason: Reason): void {
    if (this[hook.inoperable] || this.readonly) return;
    this.focus();
    this.#overlay.request(true, reason);
  }

  /** Proposes an option, and closes the list. */
  #commit(option: BareOption | undefined, reason: Reason): void {
    if (option && option !== this.#chosen && !option[hook.inoperable] && !this.readonly)
      this.#value.propose(option, reason);
    this.#overlay.request(false, reason);
  }

  #onKey(event: KeyboardEvent): void {
    const wasOpen = this.open;
    if (wasOpen && commits(event)) return this.#commit(this.#active.item, 'keyboard');
    const distance = distanceOf(event, this, wasOpen);
    if (distance === undefined && !this.#typeahead.accepts(event)) return;
    event.preventDefault();
    this.#openByUser('keyboard');
    if (!this.open || distance === 0) return;

    const { all, isReachable } = this.#options;
    if (distance) this.#typeahead.reset();
    const next = distance
      ? step(all, this.#active.item, distance, isReachable)
      : this.#typeahead.find(event.key, all, wasOpen ? this.#active.item : this.#chosen, isReachable);
    if (next) this.#active.item = next;
    next?.scrollIntoView({ block: 'nearest' });
  }
}
