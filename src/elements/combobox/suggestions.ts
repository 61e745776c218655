import type { ReactiveController } from '@lit/reactive-element';
import { ActiveDescendant } from '../../core/collections/active-descendant.js';
import type { Collection } from '../../core/collections/collection.js';
import { moveAlong, type Line } from '../../core/collections/line.js';
import { LongList } from '../../core/collections/long-list.js';
import type { Announcer } from '../../core/dom/announce.js';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { ensureId } from '../../core/dom/ids.js';
import { hasContent, renderedText } from '../../core/dom/text.js';
import { rootOf } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import type { InnerInput } from '../../core/forms/inner-input.js';
import type { Loans } from '../../core/forms/lent-attributes.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { onLeave } from '../../layers/dismissal.js';
import { FloatingOverlay } from '../../layers/floating-overlay.js';
import { followAsList } from '../../layers/list-position.js';
import type { OverlayHost } from '../../layers/overlay.js';
import type { Placement } from '../../layers/placement.js';
import type { BareOption } from '../select/option.js';
import { Filter, type FilterMode } from './filter.js';
import { comboboxTexts } from './texts.js';

export interface SuggestionsHost extends OverlayHost {
  readonly placement: Placement;
  readonly filter: FilterMode;
  readonly loading: boolean;
  readonly multiple: boolean;
}

export const suggestionLine: Line = { orientation: 'vertical', wraps: true, ends: true, page: 10 };

/** The pause in the typing after which the count is said. */
const COUNT_DELAY = 500;

/** A combobox's list: whether it is open, what it shows, and which option is active. */
export class Suggestions implements ReactiveController {
  readonly overlay: FloatingOverlay;
  readonly #host: SuggestionsHost;
  readonly #options: Collection<BareOption>;
  readonly #input: InnerInput;
  readonly #announcer: Announcer;
  readonly #filter: Filter;
  readonly #long: LongList<BareOption>;
  readonly #active: ActiveDescendant<BareOption>;
  /** What was last said, with the text that it was about. */
  #counted?: string;
  #foreign: BareOption | null = null;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: SuggestionsHost,
    options: Collection<BareOption>,
    input: InnerInput,
    announcer: Announcer,
  ) {
    this.#host = host;
    this.#options = options;
    this.#input = input;
    this.#announcer = announcer;
    this.#filter = new Filter(options);
    this.#long = new LongList(options, this.#filter.keeps);
    // Before the active descendant, which settles for a neighbour.
    host.addController(this);
    this.#active = new ActiveDescendant(options);
    this.overlay = new FloatingOverlay(host, {
      ignoresControlled: true,
      onShown: () => this.#shown(),
      commanded: (command, source) => {
        if (command === '--open') this.open(reasonFor(source));
        else if (command === '--close') this.close(reasonFor(source));
      },
    });
    // It keeps what it shows through its exit animation.
    host.addEventListener('closed', () => this.#filter.clear());
  }

  get active(): BareOption | undefined {
    return this.#active.item;
  }

  set active(option: BareOption | undefined) {
    this.#active.item = option;
    if (option) this.#long.reveal(option);
  }

  /** The options that it shows. */
  get results(): readonly BareOption[] {
    return this.#filter.results;
  }

  open(reason: Reason): void {
    if (!this.#input.isEditable) return;
    this.#input.focus();
    this.overlay.proposeOpen(true, reason);
  }

  close(reason: Reason): void {
    this.overlay.proposeOpen(false, reason);
  }

  /** Opens it if need be, and moves by a distance from `distanceAlong()`. The first move is to the choice. */
  move(distance: number): void {
    this.open('keyboard');
    if (!this.#host.open) return;
    this.#refilter();
    const { active, results } = this;
    const { isReachable } = this.#options;
    const start = active || this.#input.isEdited || this.#host.multiple ? undefined : this.#chosen;
    // A page stops at the end, where an arrow goes round.
    const line = { ...suggestionLine, wraps: Math.abs(distance) === 1 };
    this.active =
      start && isReachable(start) ? start : moveAlong(line, results, active, distance, isReachable);
  }

  /** The ARIA that ties the input to the list. */
  loansTo(input: HTMLInputElement): Loans {
    const host = this.#host;
    const { active } = this;
    const root = rootOf(input);
    const hasId = active?.isConnected && rootOf(active) === root;
    // An id names an option in the input's own tree, and a reference one in a tree further out.
    const foreign = active && !hasId ? active : null;
    if (foreign !== this.#foreign) input.ariaActiveDescendantElement = this.#foreign = foreign;
    return {
      'aria-expanded': `${host.open}`,
      'aria-autocomplete': 'list',
      // No id can point into the shadow root, so this names the element that holds the listbox.
      'aria-controls': host.open && rootOf(host) === root && ensureId(host),
      'aria-activedescendant': hasId && ensureId(active),
    };
  }

  /** For when the user has changed the text. */
  restart(): void {
    this.active = undefined;
    // Before the list changes, or this would cost a layout of its own.
    this.overlay.panel.scrollTop = 0;
    this.overlay.proposeOpen(true, 'keyboard');
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.#host.open) this.#refilter();
  }

  #refilter(): void {
    const host = this.#host;
    const input = this.#input;
    const text = input.isEdited ? input.text : '';
    if (this.#filter.apply(text, host.filter)) this.#followResults();
    this.#describe();
    this.#count(text);
  }

  #followResults(): void {
    const { active, results } = this;
    this.#long.recount();
    this.#long.prepare(active ?? results[0]);
    if (!active || results.includes(active)) return;
    // A server's answer may bring the same option as another element.
    const twin = results.find(({ value }) => value === active.value);
    if (twin) this.active = twin;
  }

  #describe(): void {
    const { loading, multiple, children } = this.#host;
    const { panel } = this.overlay;
    const input = this.#input.element;
    const isEmpty = this.results.length === 0;
    const note = panel.querySelector<HTMLElement>('[name=empty]')!;
    note.hidden = !isEmpty || loading;
    const hasNote =
      !note.hidden && [...children].some((child) => child.slot === 'empty' && hasContent(child));
    panel.classList.toggle('vacant', isEmpty && !hasNote);
    // A listbox may hold nothing but options.
    panel.role = hasNote ? 'group' : 'listbox';
    setAttribute(panel, 'aria-multiselectable', hasNote || !multiple ? null : true);
    setAttribute(panel, 'aria-busy', loading || null);
    const textOf = (labels: Iterable<Element> | null | undefined): string =>
      [...(labels ?? [])].map((label) => renderedText(label, (node) => node === this.#host)).join(' ');
    panel.ariaLabel ??= textOf(input?.ariaLabelledByElements) || input?.ariaLabel || textOf(input?.labels);
  }

  #count(text: string): void {
    const { comboboxLoading, comboboxResults } = comboboxTexts;
    const message = this.#host.loading ? comboboxLoading : comboboxResults(this.results.length);
    const counted = `${message} ${text}`;
    if (counted === this.#counted) return;
    this.#counted = counted;
    clearTimeout(this.#timer);
    if (this.#input.isEdited) this.#timer = setTimeout(() => this.#announcer.say(message), COUNT_DELAY);
  }

  get #chosen(): BareOption | undefined {
    return this.results.find((option) => option.hasAttribute('checked'));
  }

  #shown(): Cleanup {
    const host = this.#host;
    const { overlay } = this;
    const stopWatching = this.#filter.watch();
    overlay.panel.ariaLabel = null;
    this.#refilter();
    return all(
      stopWatching,
      followAsList(host, overlay.panel, {
        placement: host.placement,
        offset: 4,
        scrolledAway: () => this.close('virtual'),
        placed: (side, isFirst) => {
          overlay.setSide(side);
          // Only now does the list have its height.
          if (isFirst && !this.#input.isEdited) this.#long.reveal(this.#chosen);
        },
      }),
      onLeave(
        overlay,
        () => host,
        (reason) => this.close(reason),
        this.#input.element,
      ),
      // Keeps the focus in the input.
      listen(overlay.panel, 'mousedown', (event) => event.preventDefault()),
      () => {
        clearTimeout(this.#timer);
        this.#counted = this.active = undefined;
      },
    );
  }
}
