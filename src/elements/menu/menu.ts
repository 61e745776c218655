import type { VirtualElement } from '@floating-ui/dom';
import { css } from '@lit/reactive-element';
import { crossLevels } from '../../core/collections/branches.js';
import { Collection, itemText } from '../../core/collections/collection.js';
import { distanceAlong, moveAlong, step, type Line } from '../../core/collections/line.js';
import { keepFocus } from '../../core/collections/roving-focus.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, focusAutofocus, hasFocus } from '../../core/dom/focus.js';
import { isFocusLost } from '../../core/dom/lost-focus.js';
import {
  allWhere,
  closestWhere,
  contains,
  descendantsWhere,
  isRightToLeft,
  renderedParent,
} from '../../core/dom/tree.js';
import { attribute, keyword, read, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { onKeyIn, onLeave } from '../../layers/dismissal.js';
import { chooseOnRelease } from '../../layers/drag-to-choose.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';
import { listenOnAnchor } from './anchor.js';
import { controlsIn, isEditable, isForControl, keepsKey } from './content.js';
import { closeAll, enter, isTyping, submenus, type Menu, type Start } from './contract.js';
import { BareMenuItem } from './menu-item.js';

/** How long the pointer rests on an item before submenus follow, so that it can cut across other items. */
const SUBMENU_DELAY = 200;

const list: Line = { orientation: 'vertical', wraps: true, ends: true };

/**
 * A menu that its anchor opens. Inside a menu item, it is that item's submenu.
 *
 * @tag bare-menu
 * @slot - The items. `<hr>` separates them, and `role="group"` gathers them.
 * @fires {ActionEvent} action - An item was chosen. Cancel it to keep the menu open.
 */
export class BareMenu extends Popup implements Menu {
  static override [hook.shadow]: ShadowNode[] = [['div', { part: 'panel', popover: 'manual' }, ['slot']]];

  static override styles = [
    Popup.styles,
    css`[part=panel] { overflow: auto; max-height: var(--available-height); outline: 0; }`,
  ];

  /** What opens it. A context menu opens at the pointer, and for Shift+F10 or the Menu key. */
  @attribute(keyword('click', 'contextmenu')) declare trigger: 'click' | 'contextmenu';

  readonly #items = new Collection(this, BareMenuItem);
  readonly #typeahead = new Typeahead<BareMenuItem>(this);
  #invoker: Element | null = null;
  #start: Start = 'first';
  #timer?: ReturnType<typeof setTimeout>;
  /** The item that the pointer last moved on, until a key is used. */
  #pointedAt?: BareMenuItem;

  readonly [hook.collection] = this.#items;
  readonly [hook.overlay]: AnchoredOverlay = new AnchoredOverlay(this, {
    gap: () => (this.#parentItem ? 0 : 4),
    onShown: () => this.#shown(),
    isTrigger: () => this.trigger === 'click',
    bind: (anchor) =>
      anchor instanceof BareMenuItem
        ? all()
        : listenOnAnchor(this, anchor, (invoker, at) => this.#pointAt(invoker, at)),
    describe: (anchor, attached) => this.#describe(anchor, attached),
    implicitAnchor: () => {
      const around = closestWhere(
        renderedParent(this),
        (node) => node instanceof BareMenuItem || node instanceof BareMenu,
      );
      return around instanceof BareMenuItem ? around : undefined;
    },
  });

  constructor() {
    super();
    keepFocus(this.#items);
    // A submenu that comes through a slot may have looked for its item before that was there.
    this.#items.addWatcher((item, change) => {
      if (change !== 'arrive' && change !== 'focus') return;
      const [submenu] = descendantsWhere(item, (node) => node instanceof BareMenu) as Iterable<BareMenu>;
      if (submenu?.hasUpdated) submenu[hook.overlay].attach();
    });
  }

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

  /** Opens it beside an element, which becomes its `invoker`: for a tap or a pad, which have no right click. */
  showFor(invoker: Element): void {
    this.#pointAt(invoker, invoker);
    this.show();
  }

  get [isTyping](): boolean {
    return this.#typeahead.searching;
  }

  [enter](reason: Reason, start: Start = 'first'): void {
    this.#start = start;
    if (this.open) this.#focusStart();
    else this[hook.overlay].proposeOpen(true, reason);
  }

  [closeAll](reason: Reason): void {
    this[hook.overlay].proposeOpen(false, reason);
    this.#parentMenu?.[closeAll](reason);
  }

  override [hook.derive](out: HostAttributes): void {
    const item = this.#parentItem;
    out.write('role', 'menu');
    out.write('aria-labelledby', this.trigger === 'click' && this[hook.overlay].anchorAsLabel);
    out.write('aria-label', this.open && item && contains(item, this) && itemText(item));
    super[hook.derive](out);
  }

  get #parentItem(): BareMenuItem | undefined {
    return this.anchor instanceof BareMenuItem ? this.anchor : undefined;
  }

  get #parentMenu(): BareMenu | undefined {
    return this.#parentItem?.[hook.membership].joined as BareMenu | undefined;
  }

  #shown(): Cleanup {
    const overlay = this[hook.overlay];
    // Safari does not focus a button that is clicked.
    if (this.anchor) overlay.openers.push(this.anchor as HTMLElement);
    this.#focusStart();
    return all(
      onLeave(
        overlay,
        () => (this.trigger === 'click' ? this.anchor : null),
        (reason) => overlay.proposeOpen(false, reason),
      ),
      onKeyIn(overlay, (event) => {
        if (this.#isOwn(event) || isFocusLost(this.ownerDocument)) byDefault(event, () => this.#onKey(event));
      }),
      listen<PointerEvent>(this, 'pointermove', (event) => this.#onPointerMove(event)),
      chooseOnRelease(overlay, this.#items),
      // A press on a separator or a disabled item must not take the focus out of the menu. A field gets it.
      listen(this, 'mousedown contextmenu', (event) => isForControl(event, this) || event.preventDefault()),
      () => {
        clearTimeout(this.#timer);
        this.#typeahead.reset();
        this.#pointedAt = undefined;
      },
    );
  }

  #describe(anchor: Element, attached: boolean): void {
    if (this.trigger === 'click') this[hook.overlay].describeTrigger(anchor, attached);
    if (!(anchor instanceof BareMenuItem)) return;
    if (attached) submenus.set(anchor, this);
    else submenus.delete(anchor);
    // Or an open submenu inside it would become part of its name.
    anchor.attachInternals().ariaLabel = attached && this.open ? itemText(anchor) : null;
  }

  #focusStart(): void {
    const { all, isReachable } = this.#items;
    const start = this.#start;
    if (start === 'last' || (start === 'first' && !focusAutofocus(this)))
      (step(all, undefined, start === 'last' ? -1 : 1, isReachable) ?? controlsIn(this)[0])?.focus();
    this.#start = 'first';
  }

  /** Whether an event is from this menu, and not from a submenu or anything else inside it. */
  #isOwn(event: Event): boolean {
    return (
      event.composedPath().find((node) => (node as Element).matches?.('[popover], dialog')) ===
      this[hook.overlay].panel
    );
  }

  #pointAt(invoker: Element, at: Element | VirtualElement): void {
    this.#invoker = invoker;
    this[hook.overlay].point = at;
    this[hook.overlay].reposition();
  }

  #onKey(event: KeyboardEvent): void {
    // Not cancelled: the focus goes back to the anchor, and the browser moves it on from there.
    if (isTab(event)) return this[closeAll]('keyboard');
    this.#pointedAt = undefined;
    if (!this.#move(event)) return;
    clearTimeout(this.#timer);
    event.preventDefault();
  }

  /** Returns whether the key is one that moves. */
  #move(event: KeyboardEvent): boolean {
    const { key } = event;
    const { all, members, isReachable } = this.#items;
    const focused = deepActiveElement(this.ownerDocument) as BareMenuItem;
    const current = members.has(focused) ? focused : undefined;
    const controls = controlsIn(this);
    if (event.isComposing || (!current && controls.includes(focused) && keepsKey(focused, key))) return false;
    if (this.#typeahead.accepts(event)) {
      this.#typeahead.find(key, all, current, isReachable)?.focus();
      return true;
    }
    if (isReserved(event)) return false;
    this.#typeahead.reset();
    const distance = distanceAlong(list, key, this);
    if (distance) {
      const isStop = (node: HTMLElement): boolean =>
        members.has(node as BareMenuItem) || controls.includes(node);
      const stops: readonly HTMLElement[] = controls.length > 0 ? [...allWhere(this, isStop)] : all;
      moveAlong(
        list,
        stops,
        focused,
        distance,
        (stop) => controls.includes(stop) || isReachable(stop as BareMenuItem),
      )?.focus();
    }
    const submenu = current && !current[hook.inoperable] ? submenus.get(current) : undefined;
    return (
      distance !== 0 ||
      crossLevels(key, this, {
        enter: submenu && (() => submenu[enter]('keyboard')),
        leave: this.#parentItem && (() => this[hook.overlay].proposeOpen(false, 'keyboard')),
      })
    );
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || !this.#isOwn(event)) return;
    // The pointer has arrived, so the items that it crossed on the way must not close this menu.
    const parent = this.#parentMenu;
    if (parent) clearTimeout(parent.#timer);
    const items = this.#items;
    const item = event.composedPath().find((node) => node instanceof BareMenuItem);
    if (!item || !items.isAvailable(item) || (item === this.#pointedAt && hasFocus(item))) return;
    this.#pointedAt = item;
    clearTimeout(this.#timer);
    const submenu = item[hook.inoperable] ? undefined : submenus.get(item);
    // Someone who is typing keeps the field.
    if (!submenu && isEditable(deepActiveElement(this.ownerDocument))) return;
    const settle = (): void => {
      item.focus({ preventScroll: true });
      submenu?.[enter]('pointer', 'none');
    };
    // Moving the focus would close a submenu that is open, so that waits too.
    if (!items.firstWhere((other) => Boolean(submenus.get(other)?.open))) item.focus({ preventScroll: true });
    this.#timer = setTimeout(() => item.matches(':hover') && settle(), SUBMENU_DELAY);
  }
}
