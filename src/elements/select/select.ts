import { ChoiceControl } from '../../core/collections/selection.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { all, byDefault, listen, reasonFor, type Cleanup, type Reason } from '../../core/dom/events.js';
import { isVisible } from '../../core/dom/focus.js';
import { clamp } from '../../core/dom/geometry.js';
import { descendantsWhere, ensureId } from '../../core/dom/tree.js';
import { attribute, flag, state, text } from '../../core/element/attributes.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { onLeave } from '../../layers/dismissal.js';
import { Overlay } from '../../layers/overlay.js';
import { placement, type Placement, type Side } from '../../layers/placement.js';
import { follow } from '../../layers/position.js';
import { commits, distanceOf } from './keys.js';
import { BareOption } from './option.js';
import { selectShadow, selectStyles } from './shadow.js';

/**
 * A choice of one option from a list that drops down. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-select
 * @slot - The options. An element with `role="group"` and `aria-label` gathers some.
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
export class BareSelect extends ChoiceControl<BareOption> {
  /** @internal */
  static override shadow = selectShadow;
  static override styles = selectStyles;

  /** Shown while nothing is chosen. Without one, the first option is chosen to begin with, as in HTML. */
  @attribute(text('')) placeholder!: string;
  /** Whether the list is open. */
  @attribute(flag) open!: boolean;
  /** Where the list goes if there is room. */
  @attribute(placement('bottom-start')) placement!: Placement;

  /** The list's exit animation is running. */
  @state() readonly closing!: boolean;
  /** The side that the list is on, after any flip. */
  @state(text(null)) readonly side!: Side | null;

  /** @internal */
  activeOption?: BareOption;

  readonly #overlay: Overlay = new Overlay(this);
  readonly #typeahead = new Typeahead();
  #side?: Side;
  /** The option that is checked only because it is the first. */
  #standIn?: BareOption;
  #cleared = false;
  #pointerWasOnIt = false;
  #labelObserver?: MutationObserver;

  constructor() {
    super();
    this.addEventListener(
      'keydown',
      (event) => {
        if (!event.isComposing && event.composedPath()[0] === this)
          byDefault(event, () => this.#onKey(event));
      },
      true,
    );
  }

  /** @internal */
  get openIsControlled(): boolean {
    return false;
  }

  /** @internal */
  override get activationKeys(): readonly string[] {
    return this.#typeahead.searching ? ['Enter'] : ['Enter', ' '];
  }

  /** @internal */
  protected get itemClass(): typeof BareOption {
    return BareOption;
  }

  /** @internal */
  protected override get asked(): string | null {
    return this.choice && this.choice === this.#standIn ? null : super.asked;
  }

  /** Opens the list, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes the list, without `openchange`. */
  close(): void {
    this.open = false;
  }

  /** @internal */
  override blur(): void {
    super.blur();
    this.close();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#labelObserver?.disconnect();
  }

  override formResetCallback(): void {
    super.formResetCallback();
    if (!this.controlled) this.#cleared = false;
    this.choicesChanged();
  }

  /** @internal */
  shown(): Cleanup {
    const overlay = this.#overlay;
    const { panel } = overlay;
    const { choice } = this;
    let placed = false;
    this.#activate(choice && this.isReachable(choice) ? choice : this.reachable().next().value);
    return all(
      follow(this, panel, {
        placement: this.placement,
        offset: 4,
        placed: (side) => {
          this.#side = side;
          this.write('side', side);
          // Only now does the list have its height.
          if (!placed) this.activeOption?.scrollIntoView({ block: 'nearest' });
          placed = true;
        },
      }),
      onLeave(
        overlay,
        () => this,
        (reason) => overlay.request(false, reason),
      ),
      // Keeps the focus on the select.
      listen(panel, 'mousedown', (event) => event.preventDefault()),
      listen<PointerEvent>(panel, 'pointermove', (event) => {
        const option = event.composedPath().find((node) => node instanceof BareOption);
        if (option && !option.unfocusable) this.#activate(option);
      }),
      () => {
        this.#typeahead.reset();
        this.#activate(undefined);
      },
    );
  }

  /** @internal */
  commanded(open: boolean, source: Element | null): void {
    if (open) this.#openByUser(reasonFor(source));
    else this.#overlay.request(false, reasonFor(source));
  }

  /** Proposes an option, and closes the list. @internal */
  commit(option: BareOption | undefined, reason: Reason): void {
    if (option && option !== this.choice && !option.inoperable && !this.readonly) {
      this.propose(option.value, reason, true, () => this.choose(option));
    }
    this.#overlay.request(false, reason);
  }

  /** @internal */
  override pointerPressed(): undefined {
    this.#pointerWasOnIt = true;
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): () => void {
    // As in HTML, a click on its label only gives it the focus.
    const byLabel =
      event.isTrusted && !this.#pointerWasOnIt && [...this.labels].some((label) => label.matches(':hover'));
    this.#pointerWasOnIt = false;
    return () => {
      if (event.defaultPrevented || byLabel) return;
      if (this.open) this.commit(reason === 'keyboard' ? this.activeOption : undefined, reason);
      else this.#openByUser(reason);
    };
  }

  /** @internal */
  override choicesChanged(): void {
    const wanted = !this.placeholder && !this.#cleared && !this.hasAttribute('value');
    if (!wanted && this.choice && this.choice === this.#standIn) this.check(undefined);
    else if (wanted && !this.choice && this.isConnected) {
      const isCandidate = (node: Element): boolean =>
        node instanceof BareOption && node.group === this && !node.disabled;
      this.#standIn = descendantsWhere(this, isCandidate).next().value as BareOption | undefined;
      if (this.#standIn) this.check(this.#standIn);
    }
    super.choicesChanged();
  }

  /** @internal */
  protected override valueSet(value: string | null | undefined): void {
    this.#cleared = value == null;
    this.#standIn = undefined;
  }

  /** @internal */
  protected override check(option: BareOption | undefined): void {
    if (option !== this.#standIn || this.hasAttribute('value')) this.#standIn = undefined;
    super.check(option);
    this.requestUpdate();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'placement') this.#overlay.reopen();
    else if (name === 'placeholder' || name === 'value') this.choicesChanged();
    else if (name === 'open') this.requestUpdate();
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'combobox');
    super.sync();
    if (this.open && this.inoperable) return this.close();
    const { open, activeOption, isConnected } = this;
    this.write('closing', this.#overlay.closing);
    this.write('side', (open || this.#overlay.closing) && this.#side);
    this.write('aria-haspopup', 'listbox');
    this.write('aria-expanded', `${open}`);
    // No id can point into the shadow root, so this names the element that holds the listbox.
    this.write('aria-controls', open && isConnected && ensureId(this));
    this.write('aria-activedescendant', activeOption?.isConnected && ensureId(activeOption));
    this.validate(this.required && !this.choice?.value ? missingMessage('select') : '');
    this.#overlay.sync();
  }

  protected override willUpdate(): void {
    // An option whose value is its text may have been given that text after it arrived.
    if (!this.choice && this.hasAttribute('value')) this.attributeChanged('value');
  }

  protected override updated(): void {
    const { choice, activeOption } = this;
    const shown = this.findPart('value');
    shown.textContent = choice?.label ?? this.placeholder;
    shown.part.toggle('placeholder', !choice);
    this.findPart('listbox').ariaLabel = this.open ? this.#name : null;
    // Frameworks change a text node in place, which nothing else would report.
    this.#labelObserver?.disconnect();
    if (choice && this.isConnected) {
      this.#labelObserver ??= new MutationObserver(() => this.requestUpdate());
      this.#labelObserver.observe(choice, { subtree: true, childList: true, characterData: true });
    }
    if (this.open && !(activeOption && this.isReachable(activeOption)))
      this.#activate(this.reachable().next().value);
  }

  get #name(): string {
    return this.ariaLabelledByElements?.map((label) => label.textContent).join(' ') || (this.ariaLabel ?? '');
  }

  #openByUser(reason: Reason): void {
    if (this.inoperable || this.readonly) return;
    this.focus();
    this.#overlay.request(true, reason);
  }

  #activate(option: BareOption | undefined): void {
    const previous = this.activeOption;
    if (option === previous) return;
    this.activeOption = option;
    previous?.refresh();
    option?.refresh();
    this.refresh();
  }

  #onKey(event: KeyboardEvent): void {
    const wasOpen = this.open;
    if (wasOpen && commits(event)) return this.commit(this.activeOption, 'keyboard');
    const distance = distanceOf(event, wasOpen);
    if (distance === undefined && !this.#typeahead.accepts(event)) return;
    event.preventDefault();
    this.#openByUser('keyboard');
    if (!this.open || distance === 0) return;

    const options = [...this.reachable()].filter(isVisible);
    if (distance) this.#typeahead.reset();
    const next = distance
      ? options[clamp(options.indexOf(this.activeOption!) + distance, 0, options.length - 1)]
      : this.#typeahead.find(event.key, options, wasOpen ? this.activeOption : this.choice);
    if (next) this.#activate(next);
    next?.scrollIntoView({ block: 'nearest' });
  }
}
