import type { ReactiveController } from '@lit/reactive-element';
import { ActiveDescendant } from '../../core/collections/active-descendant.js';
import type { ChosenValue } from '../../core/collections/chosen-value.js';
import type { Collection } from '../../core/collections/collection.js';
import { moveAlong } from '../../core/collections/line.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { ensureId } from '../../core/dom/ids.js';
import { renderedText } from '../../core/dom/text.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ValueControl } from '../../core/forms/value-control.js';
import type { Drag } from '../../core/input/drag.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { onLeave } from '../../layers/dismissal.js';
import { chooseOnRelease, HoldToOpen } from '../../layers/drag-to-choose.js';
import { FloatingOverlay } from '../../layers/floating-overlay.js';
import type { Placement } from '../../layers/placement.js';
import { follow } from '../../layers/position.js';
import { commits, distanceOf, selectList, wouldShow } from './keys.js';
import { BareOption } from './option.js';

interface Select extends ValueControl<string | null> {
  open: boolean;
  readonly placement: Placement;
}

/** What the user does with a select: opens its list, moves in it, and chooses. */
export class Dropdown implements ReactiveController {
  readonly overlay: FloatingOverlay;
  readonly #select: Select;
  readonly #options: Collection<BareOption>;
  readonly #value: ChosenValue<BareOption>;
  readonly #active: ActiveDescendant<BareOption>;
  readonly #typeahead: Typeahead<BareOption>;
  readonly #hold = new HoldToOpen();
  #pointerWasOnIt = false;

  constructor(select: Select, options: Collection<BareOption>, value: ChosenValue<BareOption>) {
    this.#select = select;
    this.#options = options;
    this.#value = value;
    this.#active = new ActiveDescendant(options);
    this.#typeahead = new Typeahead(select);
    this.overlay = new FloatingOverlay(select, {
      ignoresControlled: true,
      shown: () => this.#shown(),
      commanded: (command, source) => {
        if (command === '--open') this.#openByUser(reasonFor(source));
        else if (command === '--close') this.overlay.propose(false, reasonFor(source));
      },
    });
    select.addController(this);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.isComposing && event.composedPath()[0] === select)
        byDefault(event, () => this.#onKey(event));
    };
    select.addEventListener('keydown', onKeyDown, true);
  }

  /** Whether a word of typeahead is under way. */
  get isTyping(): boolean {
    return this.#typeahead.searching;
  }

  pointerPressed(down: PointerEvent): Drag {
    this.#pointerWasOnIt = true;
    this.#hold.start(down, this.overlay, this.#select, () => this.#openByUser('pointer'));
    // The press also ends when the select is removed or disabled.
    return { move() {}, end: (release) => release ?? this.#hold.stop() };
  }

  clicked(event: MouseEvent, reason: Reason): () => void {
    // As in HTML, a click on its label only gives it the focus.
    const byLabel =
      event.isTrusted &&
      !this.#pointerWasOnIt &&
      [...this.#select.labels].some((label) => label.matches(':hover'));
    const endsPress = this.#hold.endsPress(event);
    this.#pointerWasOnIt = false;
    return () => {
      if (event.defaultPrevented || byLabel || endsPress) return;
      if (this.#select.open) this.commit(reason === 'keyboard' ? this.#active.item : undefined, reason);
      else this.#openByUser(reason);
    };
  }

  derive(out: HostAttributes): void {
    const select = this.#select;
    if (select.open && select[hook.inoperable]) select.open = false;
    const { open, isConnected } = select;
    out.write('aria-haspopup', 'listbox');
    out.write('aria-expanded', `${open}`);
    // No id can point into the shadow root, so this names the element that holds the listbox.
    out.write('aria-controls', open && isConnected && ensureId(select));
    this.#active.derive(out);
    if (select.renderRoot) this.overlay.panel.ariaLabel = open ? this.#name : null;
    this.overlay.derive(out);
  }

  // The first option may arrive while it is open.
  hostUpdated(): void {
    if (this.#select.open) this.#active.item ??= this.#options.find(this.#options.isReachable);
  }

  /** Proposes an option, and closes the list. */
  commit(option: BareOption | undefined, reason: Reason): void {
    if (option && option !== this.#value.chosenItem && !option[hook.inoperable] && !this.#select.readonly)
      this.#value.propose(option, reason);
    this.overlay.propose(false, reason);
  }

  get #name(): string {
    return (
      this.#select.ariaLabelledByElements?.map((label) => renderedText(label)).join(' ') ||
      (this.#select.ariaLabel ?? '')
    );
  }

  #shown(): Cleanup {
    const overlay = this.overlay;
    const options = this.#options;
    const chosen = this.#value.chosenItem;
    this.#active.item = chosen && options.isAvailable(chosen) ? chosen : options.find(options.isReachable);
    return all(
      follow(this.#select, overlay.panel, {
        placement: this.#select.placement,
        offset: 4,
        scrolledAway: () => overlay.propose(false, 'virtual'),
        placed: (side, isFirst) => {
          overlay.setSide(side);
          // Only now does the list have its height.
          if (isFirst) this.#active.item?.scrollIntoView({ block: 'nearest' });
        },
      }),
      onLeave(
        overlay,
        () => this.#select,
        (reason) => overlay.propose(false, reason),
        this.#select,
      ),
      chooseOnRelease(overlay, options),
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
    if (this.#select[hook.inoperable] || this.#select.readonly) return;
    this.#select.focus();
    this.overlay.propose(true, reason);
  }

  #onKey(event: KeyboardEvent): void {
    if (this.#select.open && commits(event)) return this.commit(this.#active.item, 'keyboard');
    const distance = distanceOf(event, this.#select, this.#select.open);
    if (distance === undefined && !this.#typeahead.accepts(event)) return;
    event.preventDefault();
    const { all, isAvailable, isReachable } = this.#options;
    // As in HTML, typing on a closed select chooses at once.
    if (distance === undefined && !this.#select.open) {
      const isUsable = (one: BareOption): boolean =>
        isAvailable(one) && wouldShow(one, all, this.overlay.panel);
      return this.commit(this.#typeahead.find(event.key, all, this.#value.chosenItem, isUsable), 'keyboard');
    }
    this.#openByUser('keyboard');
    if (!this.#select.open || distance === 0) return;

    if (distance) this.#typeahead.reset();
    const from = this.#active.item;
    const next = distance
      ? moveAlong(selectList, all, from, distance, isReachable)
      : this.#typeahead.find(event.key, all, from, isReachable);
    if (next) this.#active.item = next;
    next?.scrollIntoView({ block: 'nearest' });
  }
}
