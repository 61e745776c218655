import type { ReactiveController } from '@lit/reactive-element';
import type { ChosenValues } from '../../core/collections/chosen-values.js';
import { itemText, type Collection } from '../../core/collections/collection.js';
import { selectsAll } from '../../core/collections/range-selection.js';
import { Announcer } from '../../core/dom/announce.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { ensureId } from '../../core/dom/ids.js';
import { isOrcaPlatform } from '../../core/dom/orca.js';
import { renderedText } from '../../core/dom/text.js';
import { setAttribute } from '../../core/element/attributes.js';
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
import { Cursor } from './cursor.js';
import { commits, distanceOf, selectList, wouldShow } from './keys.js';
import { BareOption } from './option.js';

interface Select extends ValueControl<unknown> {
  open: boolean;
  readonly multiple: boolean;
  readonly placement: Placement;
}

/** What the user does with a select: opens its list, moves in it, and chooses. */
export class Dropdown implements ReactiveController {
  readonly overlay: FloatingOverlay;
  readonly #select: Select;
  readonly #options: Collection<BareOption>;
  readonly #value: ChosenValues<BareOption>;
  readonly #cursor: Cursor;
  readonly #hold = new HoldToOpen();
  #pointerWasOnIt = false;
  #announcer?: Announcer;

  constructor(select: Select, options: Collection<BareOption>, value: ChosenValues<BareOption>) {
    this.#select = select;
    this.#options = options;
    this.#value = value;
    this.#cursor = new Cursor(select, options, value);
    this.overlay = new FloatingOverlay(select, {
      ignoresControlled: true,
      onShown: () => this.#shown(),
      commanded: (command, source) => {
        if (command === '--open') this.#openByUser(reasonFor(source));
        else if (command === '--close') this.overlay.proposeOpen(false, reasonFor(source));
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
    return this.#cursor.typeahead.searching;
  }

  pointerPressed(down: PointerEvent): Drag {
    this.#pointerWasOnIt = true;
    this.#hold.start(down, this.overlay, this.#select, () => this.#openByUser('pointer'));
    // The press also ends when the select is removed or disabled.
    return { onMove() {}, onEnd: (release) => release ?? this.#hold.stop() };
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
      if (!this.#select.open) this.#openByUser(reason);
      else if (reason === 'keyboard') this.choose(this.#cursor.active.item, reason);
      else this.overlay.proposeOpen(false, reason);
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
    this.#cursor.active.derive(out);
    if (select.renderRoot) {
      const { panel } = this.overlay;
      setAttribute(panel, 'aria-label', open ? this.#name : null);
      setAttribute(panel, 'aria-multiselectable', select.multiple ? 'true' : null);
    }
    this.overlay.derive(out);
  }

  // The first option may arrive while it is open.
  hostUpdated(): void {
    if (this.#select.open) this.#cursor.active.item ??= this.#options.firstWhere(this.#options.isReachable);
  }

  /** Proposes an option, or the range up to it. The list closes, unless several can be chosen. */
  choose(option: BareOption | undefined, reason: Reason, isRange = false): void {
    const { multiple, open } = this.#select;
    // A finger has not hovered over it.
    if (multiple && open && option) this.#cursor.active.item = option;
    this.#cursor.choose(option, reason, multiple && isRange);
    if (multiple) return;
    this.overlay.proposeOpen(false, reason);
    // As the list closes, Orca says only that.
    if (open && option?.checked && reason === 'keyboard' && isOrcaPlatform())
      (this.#announcer ??= new Announcer(this.#select)).say(itemText(option));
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
    const cursor = this.#cursor;
    cursor.enter();
    cursor.list.prepare(cursor.active.item);
    return all(
      follow(this.#select, overlay.panel, {
        placement: this.#select.placement,
        offset: 4,
        scrolledAway: () => overlay.proposeOpen(false, 'virtual'),
        placed: (side, isFirst) => {
          overlay.setSide(side);
          // Only now does the list have its height.
          if (isFirst) cursor.list.reveal(cursor.active.item);
        },
      }),
      onLeave(
        overlay,
        () => this.#select,
        (reason) => overlay.proposeOpen(false, reason),
        this.#select,
      ),
      chooseOnRelease(overlay, options),
      // Keeps the focus on the select.
      listen(overlay.panel, 'mousedown', (event) => event.preventDefault()),
      listen<PointerEvent>(overlay.panel, 'pointermove', (event) => {
        const option = event.composedPath().find((node) => node instanceof BareOption);
        if (option && options.isAvailable(option)) cursor.active.item = option;
      }),
      () => cursor.leave(),
    );
  }

  #openByUser(reason: Reason): void {
    if (this.#select[hook.inoperable] || this.#select.readonly) return;
    this.#select.focus();
    this.overlay.proposeOpen(true, reason);
  }

  #onKey(event: KeyboardEvent): void {
    const select = this.#select;
    const cursor = this.#cursor;
    if (select.open && commits(event)) {
      if (select.multiple) this.overlay.proposeOpen(false, 'keyboard');
      else this.choose(cursor.active.item, 'keyboard');
      return;
    }
    if (select.open && select.multiple && selectsAll(event)) {
      event.preventDefault();
      return cursor.chooseAll();
    }
    const distance = distanceOf(event, select, select.open);
    if (distance === undefined && !cursor.typeahead.accepts(event)) return;
    event.preventDefault();
    // As in HTML, typing on a closed select chooses at once.
    if (distance === undefined && !select.open && !select.multiple) {
      const { all, isAvailable } = this.#options;
      const isUsable = (one: BareOption): boolean =>
        isAvailable(one) && wouldShow(one, all, this.overlay.panel);
      return this.choose(cursor.typeahead.find(event.key, all, this.#value.chosenItem, isUsable), 'keyboard');
    }
    this.#openByUser('keyboard');
    if (select.open && distance !== 0) cursor.move(event, selectList, distance);
  }
}
