import type { VirtualElement } from '@floating-ui/dom';
import { css, type CSSResultGroup } from '@lit/reactive-element';
import { all, byDefault, listen, reasonFor, type Cleanup, type Reason } from '../core/dom/events.js';
import { ensureId, referencedElement, rootOf } from '../core/dom/tree.js';
import { attribute, setAttribute, state, text } from '../core/element/attributes.js';
import type { ShadowNode } from '../core/element/shadow.js';
import { commands } from '../core/input/commands.js';
import { watchForAnchor } from './anchors.js';
import { OverlayElement } from './overlay-element.js';
import { overlayStyles } from './overlay.js';
import type { Placement, Side } from './placement.js';
import { follow, panelStyles } from './position.js';

/**
 * An overlay that is attached to another element.
 *
 * @csspart panel - The box that floats.
 * @cssprop --anchor-width - The anchor's width. Read it on the panel.
 * @cssprop --available-width - The room for the panel, across.
 * @cssprop --available-height - The room for the panel, up or down.
 */
export abstract class Popup extends OverlayElement {
  /** @internal */
  static override shadow: ShadowNode[] = [
    ['div', { part: 'panel', popover: 'manual' }, ['slot'], ['div', { part: 'arrow' }]],
  ];

  static override styles: CSSResultGroup = [
    overlayStyles,
    panelStyles,
    css`
      [part=panel] { overflow: visible; }
      [part=panel].cramped { overflow: auto; max-height: var(--available-height); }
      [part=arrow] { position: absolute; }
      .cramped [part=arrow] { visibility: hidden; }
    `,
  ];

  /** The id of its anchor. */
  @attribute(text('')) for!: string;

  /** The side of the anchor that it is on, after any flip. */
  @state(text(null)) readonly side!: Side | null;

  abstract placement: Placement;

  #givenAnchor: Element | null = null;
  #anchor: Element | null = null;
  #side?: Side;
  #listedId?: string;
  #unbind?: Cleanup;
  #stopWatching?: Cleanup;
  #stopFollowing?: Cleanup;

  /** The element that it is attached to. Set it in place of `for`, for one that has no id or is in another root. */
  get anchor(): Element | null {
    return this.#givenAnchor ?? this.#anchor;
  }

  set anchor(anchor: Element | null | undefined) {
    this.#givenAnchor = anchor?.nodeType === Node.ELEMENT_NODE ? anchor : null;
    if (this.hasUpdated) this.#attach();
  }

  /** @internal */
  get attachedTo(): Element | null {
    return this.#anchor;
  }

  /** The distance from the anchor. @internal */
  protected abstract get gap(): number;

  /** Listens on the anchor. @internal */
  protected abstract bind(anchor: Element): Cleanup;

  /** Writes the ARIA that ties the anchor to it, or takes that back. @internal */
  protected abstract describe(anchor: Element, attached: boolean): void;

  /** The anchor where neither `anchor` nor `for` names one. @internal */
  protected get implicitAnchor(): Element | null {
    return null;
  }

  /** What to position by, which is the anchor unless it opens at a point. @internal */
  protected get reference(): Element | VirtualElement | null {
    return this.#anchor;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The update finds the anchor, which may be further down in the same markup.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch();
  }

  /** @internal */
  shown(): Cleanup {
    this.reposition();
    return () => {
      this.#stopFollowing?.();
      this.#stopFollowing = undefined;
    };
  }

  /** @internal */
  protected reposition(): void {
    const { panel } = this.overlay;
    const { reference } = this;
    this.#stopFollowing?.();
    // With nothing to attach to, it sits in the middle as a native popover does.
    panel.style.cssText = reference ? '' : 'inset:0;margin:auto';
    this.#stopFollowing = !reference
      ? all()
      : follow(reference, panel, {
          placement: this.placement,
          offset: this.gap,
          arrow: panel.querySelector<HTMLElement>('[part=arrow]'),
          placed: (side) => {
            this.#side = side;
            this.write('side', side);
          },
          lost: () => {
            this.#attach();
            if (this.reference === reference || !this.reference) this.overlay.dismiss();
          },
        });
  }

  /** Opens or closes it as the default behaviour of a click on the anchor. @internal */
  protected toggleOnClick(anchor: Element, applies: () => boolean = () => true): Cleanup {
    const onClick = (event: MouseEvent): void => {
      const isOwn = event.composedPath().includes(this);
      if (isOwn || !applies() || anchor.matches('[aria-disabled=true]') || commands(anchor, this)) return;
      // Settled now, so that it does not undo what a listener of the app's does.
      const open = !this.open;
      const reason: Reason = event.detail ? 'pointer' : reasonFor(anchor);
      byDefault(event, () => this.overlay.request(open, reason));
    };
    return listen(anchor, 'click', onClick, { capture: true });
  }

  /** Marks the anchor as the button that opens it. @internal */
  protected describeTrigger(anchor: Element, attached: boolean): void {
    // Any other kind of popup is the author's word.
    if ((anchor.ariaHasPopup ?? this.role) === this.role) anchor.ariaHasPopup = attached ? this.role : null;
    setAttribute(anchor, 'aria-expanded', attached ? this.open : null);
    this.listIn(anchor, 'aria-controls', attached && this.open);
  }

  /** Adds its id to the author's in an attribute of the anchor, or takes it out. @internal */
  protected listIn(anchor: Element, name: string, wanted: boolean): void {
    const listed = anchor.getAttribute(name)?.split(/\s+/) ?? [];
    const id = wanted && this.isConnected && rootOf(anchor) === rootOf(this) ? ensureId(this) : undefined;
    if (id === this.#listedId && (!id || listed.includes(id))) return;
    const others = listed.filter((other) => other !== this.#listedId && other !== id);
    this.#listedId = id;
    setAttribute(anchor, name, [...others, id].join(' ').trim() || null);
  }

  /** The anchor's id, to be named by it while open, unless the author has named it. @internal */
  protected get anchorAsLabel(): string | undefined {
    const anchor = this.#anchor;
    const usable =
      anchor && this.open && this.isConnected && rootOf(anchor) === rootOf(this) && !anchor.contains(this);
    return usable && !this.hasAttribute('aria-label') ? ensureId(anchor) : undefined;
  }

  protected override willUpdate(): void {
    this.#watch();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (this.hasUpdated && name === 'for') this.#watch();
    else if (this.hasUpdated && name === 'open' && this.open) this.#attach();
    super.attributeChanged(name);
    if (this.#stopFollowing && (name === 'placement' || name === 'offset')) this.reposition();
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    this.write('side', (this.open || this.overlay.closing) && this.#side);
    if (this.#anchor) this.describe(this.#anchor, true);
  }

  #watch(): void {
    this.#stopWatching?.();
    this.#stopWatching =
      this.isConnected && this.for ? watchForAnchor(rootOf(this), this.for, () => this.#attach()) : undefined;
    this.#attach();
  }

  #attach(): void {
    const previous = this.#anchor;
    const anchor = this.isConnected
      ? (this.#givenAnchor ?? referencedElement(this, 'for') ?? this.implicitAnchor)
      : null;
    if (anchor !== previous) {
      this.#unbind?.();
      if (previous) this.describe(previous, false);
      this.#anchor = anchor;
      this.#unbind = anchor ? this.bind(anchor) : undefined;
      if (this.#stopFollowing) this.reposition();
    }
    if (anchor) this.describe(anchor, true);
  }
}
