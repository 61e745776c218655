import type { VirtualElement } from '@floating-ui/dom';
import { all, byDefault, listen, type Cleanup } from '../core/dom/events.js';
import { deepActiveElement } from '../core/dom/focus.js';
import { ensureId, referencedElement } from '../core/dom/ids.js';
import { contains, rootOf } from '../core/dom/tree.js';
import { setAttribute } from '../core/element/attributes.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import { commands } from '../core/input/commands.js';
import { isTab } from '../core/input/keys.js';
import { reasonFor, type Reason } from '../core/input/reason.js';
import { watchForAnchor } from './anchors.js';
import { FloatingOverlay } from './floating-overlay.js';
import type { OverlayBehaviour, OverlayHost } from './overlay.js';
import type { Placement } from './placement.js';
import { follow } from './position.js';

export interface AnchoredHost extends OverlayHost {
  readonly for: string;
  readonly placement: Placement;
}

export interface AnchoredBehaviour extends OverlayBehaviour {
  /** The distance from the anchor. */
  gap(): number;
  /** Listens on the anchor. */
  bind(anchor: Element): Cleanup;
  /** Writes the ARIA that ties the anchor to it, or takes that back. */
  describe(anchor: Element, attached: boolean): void;
  /** What the browser is told has opened it, and so what it follows in the tab order. */
  source?(): HTMLElement | undefined;
  /** The anchor where neither `anchor` nor `for` names one. */
  implicitAnchor?(): Element | undefined;
  /** Whether a click on this anchor toggles it. A button that only commands it then counts as an anchor too. */
  isTrigger?(anchor: Element): boolean;
}

/** An overlay that finds an anchor, listens on it, and stays beside it while open. */
export class AnchoredOverlay extends FloatingOverlay {
  declare readonly host: AnchoredHost;
  override anchor: Element | null = null;
  /** The app's, which comes before `for`. */
  givenAnchor: Element | null = null;
  /** What to position by in place of the anchor, until it closes. */
  point?: Element | VirtualElement;

  readonly #behaviour: AnchoredBehaviour;
  #listedId?: string;
  /** The button whose command last opened it. */
  #commander?: Element;
  #unbind?: Cleanup;
  #stopWatching?: Cleanup;
  #stopLingering?: Cleanup;
  /** Set while it is open. */
  #stopFollowing?: Cleanup;

  constructor(host: AnchoredHost, behaviour: AnchoredBehaviour) {
    super(host, { ...behaviour, onShown: () => all(this.#startFollowing(), behaviour.onShown()) });
    this.#behaviour = behaviour;
  }

  get source(): HTMLElement | undefined {
    return this.#behaviour.source?.();
  }

  /** The anchor's id, to be named by it while open, unless the author has named it. */
  get anchorAsLabel(): string | undefined {
    const { anchor, host } = this;
    const usable = anchor && host.open && this.#sharesRootWith(anchor) && !anchor.contains(host);
    return usable && !host.hasAttribute('aria-label') ? ensureId(anchor) : undefined;
  }

  override hostConnected(): void {
    super.hostConnected();
    // The update finds the anchor, which may be further down in the same markup.
    this.host.requestUpdate();
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#setCommander(undefined);
    this.findAnchor();
  }

  hostUpdate(): void {
    this.findAnchor();
  }

  override derive(out: HostAttributes): void {
    super.derive(out);
    if (!this.closing) this.#stopLingering?.();
    if (this.anchor) this.#behaviour.describe(this.anchor, true);
    if (this.#commander && this.#commander !== this.anchor)
      setAttribute(this.#commander, 'aria-expanded', this.host.open);
  }

  /** Attaches to the anchor as it is now, and watches for one that arrives later. */
  findAnchor(): void {
    const { host } = this;
    this.#stopWatching?.();
    this.#stopWatching =
      host.isConnected && host.for ? watchForAnchor(rootOf(host), host.for, () => this.attach()) : undefined;
    this.attach();
  }

  attach(): void {
    const { host, anchor: previous } = this;
    const behaviour = this.#behaviour;
    const anchor = host.isConnected
      ? (this.givenAnchor ??
        referencedElement(host, 'for') ??
        behaviour.implicitAnchor?.() ??
        this.#commandingButton)
      : null;
    if (anchor !== previous) {
      this.#unbind?.();
      if (previous) behaviour.describe(previous, false);
      this.anchor = anchor;
      this.#unbind = anchor ? behaviour.bind(anchor) : undefined;
      this.reposition();
    }
    if (anchor) behaviour.describe(anchor, true);
  }

  /** Places it afresh, if it is open. */
  reposition(): void {
    if (!this.#stopFollowing) return;
    const { panel } = this;
    const reference = this.point ?? this.anchor;
    this.#stopFollowing();
    // With nothing to attach to, it sits in the middle as a native popover does.
    panel.style.cssText = reference ? '' : 'inset:0;margin:auto';
    this.#stopFollowing = !reference
      ? all()
      : follow(reference, panel, {
          placement: this.host.placement,
          offset: this.#behaviour.gap(),
          arrow: panel.querySelector<HTMLElement>('[part=arrow]'),
          placed: (side, isFirst) => {
            this.setSide(side);
            const focused = deepActiveElement(panel.ownerDocument);
            // It took the focus before it had its height.
            if (isFirst && contains(panel, focused)) focused!.scrollIntoView({ block: 'nearest' });
          },
          scrolledAway: () => this.proposeOpen(false, 'virtual'),
          lost: () => {
            this.attach();
            if ((this.point ?? this.anchor ?? reference) === reference) this.dismiss();
          },
        });
  }

  /** Opens or closes it as the default behaviour of a click on the anchor. */
  toggleOnClick(anchor: Element, isSpent?: (click: MouseEvent) => boolean): Cleanup {
    const onClick = (event: MouseEvent): void => {
      const hasCommand = commands(anchor, this.host);
      if (isSpent?.(event)) {
        // Or the command would close it again.
        if (hasCommand) event.preventDefault();
        return;
      }
      if (hasCommand || !this.isForTrigger(event)) return;
      // Settled now, so that it does not undo what a listener of the app's does.
      const open = !this.host.open;
      const reason: Reason = event.detail ? 'pointer' : reasonFor(anchor);
      byDefault(event, () => this.proposeOpen(open, reason));
    };
    return listen(anchor, 'click', onClick, { capture: true });
  }

  /** Whether an event on the anchor is one that may open it. */
  isForTrigger(event: Event): boolean {
    const { host } = this;
    const anchor = this.anchor!;
    const isOff = event.composedPath().includes(host) || anchor.matches(':disabled, [aria-disabled=true]');
    return !isOff && Boolean(this.#behaviour.isTrigger?.(anchor));
  }

  /** Marks the anchor as the button that opens it. */
  describeTrigger(anchor: Element, attached: boolean): void {
    const { role, open } = this.host;
    // Any other kind of popup is the author's word.
    if ((anchor.ariaHasPopup ?? role) === role) anchor.ariaHasPopup = attached ? role : null;
    setAttribute(anchor, 'aria-expanded', attached ? open : null);
    this.listIn(anchor, 'aria-controls', attached && open);
  }

  /** Adds the host's id to the author's in an attribute of the anchor, or takes it out. */
  listIn(anchor: Element, name: string, wanted: boolean): void {
    const listed = anchor.getAttribute(name)?.split(/\s+/) ?? [];
    const id = wanted && this.#sharesRootWith(anchor) ? ensureId(this.host) : undefined;
    if (id === this.#listedId && (!id || listed.includes(id))) return;
    const others = listed.filter((other) => other !== this.#listedId && other !== id);
    this.#listedId = id;
    setAttribute(anchor, name, [...others, id].join(' ').trim() || null);
  }

  // Orca does not say where the focus has gone if the item that had it has vanished by then. So an exit is inert
  // only from the next input on. Until then, the pointer passes through it.
  protected override makeInert(): void {
    const view = this.host.ownerDocument.defaultView!;
    const event = view.event as KeyboardEvent | undefined;
    if (event && isTab(event)) super.makeInert();
    else
      this.#stopLingering = listen(view, 'keydown pointerdown', () => super.makeInert(), { capture: true });
  }

  protected override perform(command: string, source: Element | null): void {
    if (command === '--open' && source && !this.host.open) {
      if (this.#behaviour.isTrigger) this.#setCommander(source);
      else if (!this.anchor) this.point = source;
      this.attach();
    }
    super.perform(command, source);
  }

  /** The button that last opened it by a command, or else the first that would. */
  get #commandingButton(): Element | null {
    const { host } = this;
    if (this.#commander?.isConnected) return this.#commander;
    if (!this.#behaviour.isTrigger || host.for || !host.id) return null;
    const selector = `[commandfor=${JSON.stringify(host.id)}]:is([command="--toggle"], [command="--open"])`;
    return [...rootOf(host).querySelectorAll(selector)].find((button) => !contains(host, button)) ?? null;
  }

  #setCommander(button: Element | undefined): void {
    if (this.#commander !== this.anchor) this.#commander?.removeAttribute('aria-expanded');
    this.#commander = button;
  }

  #sharesRootWith(anchor: Element): boolean {
    return this.host.isConnected && rootOf(anchor) === rootOf(this.host);
  }

  #startFollowing(): Cleanup {
    this.#stopFollowing = all();
    this.reposition();
    return () => {
      this.#stopFollowing?.();
      this.#stopFollowing = this.point = undefined;
    };
  }
}
