import type { VirtualElement } from '@floating-ui/dom';
import { css } from '@lit/reactive-element';
import { Typeahead } from '../../core/collections/typeahead.js';
import {
  all,
  byDefault,
  isReserved,
  isTab,
  listen,
  type Cleanup,
  type Reason,
} from '../../core/dom/events.js';
import { focusFirst, isVisible } from '../../core/dom/focus.js';
import { closest, descendants, hasFocus, isRightToLeft } from '../../core/dom/tree.js';
import { attribute, keyword, read, setAttribute } from '../../core/element/attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { onLeave } from '../../layers/dismissal.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';
import { layerStack } from '../../layers/stack.js';
import { BareMenuItem } from './menu-item.js';

/** How long the pointer rests on an item before submenus follow, so that it can cut across other items. */
const SUBMENU_DELAY = 200;

/** A point that moves with an element. */
function pointOn(element: Element, { clientX, clientY }: MouseEvent): VirtualElement {
  const start = element.getBoundingClientRect();
  const getBoundingClientRect = (): DOMRect => {
    const now = element.getBoundingClientRect();
    return new DOMRect(clientX + now.x - start.x, clientY + now.y - start.y);
  };
  return { contextElement: element, getBoundingClientRect };
}

/**
 * A menu that its anchor opens. Inside a menu item, it is that item's submenu.
 *
 * @tag bare-menu
 * @slot - The items. `<hr>` separates them, and `role="group"` gathers them.
 * @fires {ActionEvent} action - An item was chosen. Cancel it to keep the menu open.
 */
export class BareMenu extends Popup {
  /** @internal */
  static override shadow: ShadowNode[] = [['div', { part: 'panel', popover: 'manual' }, ['slot']]];

  static override styles = [
    Popup.styles,
    css`[part=panel] { overflow: auto; max-height: var(--available-height); outline: 0; }`,
  ];

  /** What opens it. A context menu opens at the pointer, and for Shift+F10 or the Menu key. */
  @attribute(keyword('click', 'contextmenu')) trigger!: 'click' | 'contextmenu';

  /** @internal */
  readonly typeahead = new Typeahead();

  #invoker: Element | null = null;
  #point?: Element | VirtualElement;
  #start: 'first' | 'last' | 'none' = 'first';
  #timer?: ReturnType<typeof setTimeout>;

  /** Where it goes if there is room. By default `bottom-start`, and for a submenu beside its item. */
  @attribute(placement('bottom-start'))
  get placement(): Placement {
    const beside = isRightToLeft(this) ? 'left-start' : 'right-start';
    return read(this, 'placement', placement(this.#parentItem ? beside : 'bottom-start'));
  }

  set placement(placement: Placement | null | undefined) {
    setAttribute(this, 'placement', placement);
  }

  /** The element within the anchor that a context menu was last opened on. */
  get invoker(): Element | null {
    return this.#invoker;
  }

  /** @internal */
  protected get gap(): number {
    return this.#parentItem ? 0 : 4;
  }

  /** @internal */
  protected override get implicitAnchor(): Element | null {
    const item = closest(this, BareMenuItem);
    return item?.menu === closest(this, BareMenu) ? (item ?? null) : null;
  }

  /** @internal */
  protected override get reference(): Element | VirtualElement | null {
    return this.#point ?? super.reference;
  }

  get #parentItem(): BareMenuItem | undefined {
    return this.anchor instanceof BareMenuItem ? this.anchor : undefined;
  }

  get #items(): BareMenuItem[] {
    return [...descendants(this, BareMenuItem)].filter(
      (item) => item.menu === this && !item.unfocusable && isVisible(item),
    );
  }

  /** Opens it beside an element, which becomes its `invoker`: for a tap or a pad, which have no right click. */
  showFor(invoker: Element): void {
    this.#pointAt(invoker, invoker);
    this.show();
  }

  /** @internal */
  override shown(): Cleanup {
    const { overlay } = this;
    const { body } = this.ownerDocument;
    const unfollow = super.shown();
    // Safari does not focus a button that is clicked.
    if (this.anchor) overlay.openers.push(this.anchor as HTMLElement);
    this.#focusStart();
    return all(
      unfollow,
      onLeave(
        overlay,
        () => (this.trigger === 'click' ? this.anchor : null),
        (reason) => overlay.request(false, reason),
      ),
      listen<KeyboardEvent>(
        this,
        'keydown',
        (event) => this.#isOwn(event) && byDefault(event, () => this.#onKey(event)),
      ),
      // The focus falls to the body when its item is removed.
      listen<KeyboardEvent>(body, 'keydown', (event) => {
        if (event.target === body && layerStack().at(-1) === this) byDefault(event, () => this.#onKey(event));
      }),
      listen<PointerEvent>(this, 'pointermove', (event) => this.#onPointerMove(event)),
      // A press on a separator or a disabled item must not take the focus out of the menu.
      listen(this, 'mousedown contextmenu', (event) => event.preventDefault()),
      () => {
        clearTimeout(this.#timer);
        this.typeahead.reset();
        this.#point = undefined;
      },
    );
  }

  /** Opens it, or goes into it if it is open already. @internal */
  enter(reason: Reason, start: 'first' | 'last' | 'none' = 'first'): void {
    this.#start = start;
    if (this.open) this.#focusStart();
    else this.overlay.request(true, reason);
  }

  /** Closes it and the menus that it was opened from. @internal */
  closeAll(reason: Reason): void {
    this.overlay.request(false, reason);
    this.#parentItem?.menu?.closeAll(reason);
  }

  /** @internal */
  protected bind(anchor: Element): Cleanup {
    if (anchor instanceof BareMenuItem) return all();
    return all(
      this.toggleOnClick(anchor, () => this.trigger === 'click'),
      listen<KeyboardEvent>(anchor, 'keydown', (event) => this.#onAnchorKey(event, anchor)),
      listen<MouseEvent>(anchor, 'contextmenu', (event) =>
        this.#openInContext(event, pointOn(anchor, event)),
      ),
    );
  }

  /** @internal */
  protected describe(anchor: Element, attached: boolean): void {
    if (this.trigger === 'click') this.describeTrigger(anchor, attached);
    if (anchor instanceof BareMenuItem) anchor.submenu = attached ? this : undefined;
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'menu');
    this.write('aria-labelledby', this.trigger === 'click' && this.anchorAsLabel);
    this.write('aria-label', this.open && this.#parentItem?.contains(this) && this.#parentItem.label);
    super.sync();
  }

  #focusStart(): void {
    const items = this.#start === 'last' ? this.#items.reverse() : this.#items;
    if (this.#start !== 'none') focusFirst(items);
    this.#start = 'first';
  }

  /** Whether an event is from this menu, and not from a submenu or anything else inside it. */
  #isOwn(event: Event): boolean {
    return (
      event.composedPath().find((node) => (node as Element).matches?.('[popover], dialog')) ===
      this.overlay.panel
    );
  }

  #onAnchorKey(event: KeyboardEvent, anchor: Element): void {
    const { key } = event;
    if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey))
      this.#openInContext(event, event.target as Element);
    const opens =
      this.trigger === 'click' && (key === 'ArrowDown' || key === 'ArrowUp') && !isReserved(event);
    if (!opens || event.composedPath().includes(this) || anchor.matches('[aria-disabled=true]')) return;
    byDefault(event, () => {
      event.preventDefault();
      this.enter('keyboard', key === 'ArrowUp' ? 'last' : 'first');
    });
  }

  #openInContext(event: Event, at: Element | VirtualElement): void {
    // Cancelled at once, so that the menu of an anchor further out stays closed.
    if (this.trigger !== 'contextmenu' || event.defaultPrevented || event.composedPath().includes(this))
      return;
    event.preventDefault();
    this.#pointAt(event.target as Element, at);
    this.enter(event.type === 'keydown' ? 'keyboard' : 'pointer');
  }

  #pointAt(invoker: Element, at: Element | VirtualElement): void {
    this.#invoker = invoker;
    this.#point = at;
    if (this.open) this.reposition();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    // Not cancelled: the focus goes back to the anchor, and the browser moves it on from there.
    if (isTab(event)) return this.closeAll('keyboard');
    const items = this.#items;
    const index = items.findIndex(hasFocus);
    const current = items[index];
    const [inward, outward] = isRightToLeft(this) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const target = {
      ArrowDown: (index + 1) % items.length,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      End: -1,
    }[key];

    if (this.typeahead.accepts(event)) this.typeahead.find(key, items, current)?.focus();
    else if (isReserved(event)) return;
    else if (target !== undefined) {
      this.typeahead.reset();
      items.at(target)?.focus();
    } else if (key === inward && !current?.inoperable) current?.submenu?.enter('keyboard');
    else if (key === outward && this.#parentItem) this.overlay.request(false, 'keyboard');
    else return;
    clearTimeout(this.#timer);
    event.preventDefault();
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || !this.#isOwn(event)) return;
    // The pointer has arrived, so the items that it crossed on the way must not close this menu.
    const parent = this.#parentItem?.menu;
    if (parent) clearTimeout(parent.#timer);
    const item = event.composedPath().find((node) => node instanceof BareMenuItem);
    if (item?.menu !== this || item.unfocusable || hasFocus(item)) return;
    clearTimeout(this.#timer);
    const settle = (): void => {
      item.focus({ preventScroll: true });
      if (!item.inoperable) item.submenu?.enter('pointer', 'none');
    };
    // Moving the focus would close a submenu that is open, so that waits too.
    if (!this.#items.some(({ submenu }) => submenu?.open)) item.focus({ preventScroll: true });
    this.#timer = setTimeout(() => item.matches(':hover') && settle(), SUBMENU_DELAY);
  }
}
