import { css, type CSSResultGroup } from '@lit/reactive-element';
import { attribute, output, text } from '../core/element/attributes.js';
import * as hook from '../core/element/hooks.js';
import type { ShadowNode } from '../core/element/shadow.js';
import type { AnchoredOverlay } from './anchored-overlay.js';
import { OverlayElement } from './overlay-element.js';
import { overlayStyles } from './overlay.js';
import type { Placement, Side } from './placement.js';
import { panelStyles } from './position.js';

/**
 * An overlay that is attached to another element.
 *
 * @csspart panel - The box that floats.
 * @cssprop --anchor-width - The anchor's width. Read it on the panel.
 * @cssprop --available-width - The room for the panel, across.
 * @cssprop --available-height - The room for the panel, up or down.
 */
export abstract class Popup extends OverlayElement {
  static override [hook.shadow]: ShadowNode[] = [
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
  @attribute(text('')) declare for: string;

  /** The side of the anchor that it is on, after any flip. */
  @output(text(null)) declare readonly side: Side | null;

  abstract placement: Placement;

  abstract override readonly [hook.overlay]: AnchoredOverlay;

  /** The element that it is attached to. Set it in place of `for`, for one that has no id or is in another root. */
  get anchor(): Element | null {
    return this[hook.overlay].givenAnchor ?? this[hook.overlay].anchor;
  }

  set anchor(anchor: Element | null | undefined) {
    this[hook.overlay].givenAnchor = anchor?.nodeType === Node.ELEMENT_NODE ? anchor : null;
    if (this.hasUpdated) this[hook.overlay].attach();
  }

  override [hook.attributeChanged](name: string): void {
    const overlay = this[hook.overlay];
    if (this.hasUpdated && (name === 'for' || (name === 'open' && this.open))) overlay.findAnchor();
    super[hook.attributeChanged](name);
    if (name === 'placement' || name === 'offset') overlay.reposition();
  }
}
