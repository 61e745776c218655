import type { VirtualElement } from '@floating-ui/dom';
import { all, byDefault, listen, type Cleanup } from '../core/dom/events.js';
import { ensureId, referencedElement } from '../core/dom/ids.js';
import { rootOf } from '../core/dom/tree.js';
import { setAttribute } from '../core/element/attributes.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import { commands } from '../core/input/commands.js';
import { reasonFor, type Reason } from '../core/input/reason.js';
import { watchForAnchor } from './anchors.js';
import { Overlay, type OverlayBehaviour, type OverlayHost } from './overlay.js';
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
  /** The anchor where neither `anchor` nor `for` names one. */
  implicitAnchor?(): Element | undefined;
}

/** An overlay that finds an anchor, listens on it, and stays beside it while open. */
export class AnchoredOverlay extends Overlay {
  declare readonly host: AnchoredHost;
  /** The app's, which comes before `for`. */
  givenAnchor: Element | null = null;
  /** What to position by in place of the anchor, until it closes. */
  point?: Element | VirtualElement;

  readonly #behaviour: AnchoredBehaviour;
  #listedId?: string;
  #unbind?: Cleanup;
  #stopWatching?: Cleanup;
  /** Set while it is open. */
  #stopFollowing?: Cleanup;

  constructor(host: AnchoredHost, behaviour: AnchoredBehaviour) {
    super(host, { ...behaviour, shown: () => all(this.#startFollowing(), behaviour.shown()) });
    this.#behaviour = behaviour;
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
    this.findAnchor();
  }

  hostUpdate(): void {
    this.findAnchor();
  }

  override derive(out: HostAttributes): void {
    super.derive(out);
    if (this.anchor) this.#behaviour.describe(this.anchor, true);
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
      ? (this.givenAnchor ?? referencedElement(host, 'for') ?? behaviour.implicitAnchor?.() ?? null)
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
          placed: (side) => this.setSide(side),
          lost: () => {
            this.attach();
            if ((this.point ?? this.anchor ?? reference) === reference) this.dismiss();
          },
        });
  }

  /** Opens or closes it as the default behaviour of a click on the anchor. */
  toggleOnClick(anchor: Element, applies: () => boolean): Cleanup {
    const { host } = this;
    const onClick = (event: MouseEvent): void => {
      const isOwn = event.composedPath().includes(host);
      if (isOwn || !applies() || anchor.matches('[aria-disabled=true]') || commands(anchor, host)) return;
      // Settled now, so that it does not undo what a listener of the app's does.
      const open = !host.open;
      const reason: Reason = event.detail ? 'pointer' : reasonFor(anchor);
      byDefault(event, () => this.request(open, reason));
    };
    return listen(anchor, 'click', onClick, { capture: true });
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
