import { css, type ReactiveController } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { topModal } from '../../core/dom/modal.js';
import { contains } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import { panelStyles as popoverReset } from '../../layers/position.js';
import { onStackChange, raise, shownLayers } from '../../layers/stack.js';
import { anchorTo } from './anchor.js';
import type { Step } from './sequence.js';
import { validSelector } from './triggers.js';

/** Every edge and corner but the default, `bottom`. */
export const otherPlacements = ['start', 'end', 'left', 'right']
  .flatMap((side) => [side, `top-${side}`, `bottom-${side}`])
  .concat('top');

// The panel's classes are the words of its placement. Between two set insets, auto margins centre it.
// A quest has no markup, and Playwright takes a host with neither children nor a box to be hidden.
// A completed step lets the pointer through, since it may cover the next step's target.
export const panelStyles = [
  popoverReset,
  css`
    :host { display: contents; }
    :host([data-bare-quest]) { display: block; position: fixed; top: -1px; width: 1px; height: 1px; }
    [hidden] { display: none !important; }
    [popover] { inset: var(--offset, 0); margin: auto; max-width: 100%; }
    :host([resolved]) [popover] { pointer-events: none; }
    button { pointer-events: auto; }
    .top { bottom: auto; margin-top: env(safe-area-inset-top); }
    .bottom { top: auto; margin-bottom: env(safe-area-inset-bottom); }
    .left { right: auto; margin-left: env(safe-area-inset-left); }
    .right { left: auto; margin-right: env(safe-area-inset-right); }
    .start { inset-inline-end: auto; margin-inline-start: max(env(safe-area-inset-left), env(safe-area-inset-right)); }
    .end { inset-inline-start: auto; margin-inline-end: max(env(safe-area-inset-left), env(safe-area-inset-right)); }
  `,
];

/** Keeps a HUD's panel in front of the page and its dialogs. It is no layer: it takes neither the focus nor Escape. */
export class Panel implements ReactiveController {
  readonly #host: BareElement;
  #close?: Cleanup;
  #anchor = '';
  #unanchor?: Cleanup;
  #focusCameFrom?: HTMLElement | null;

  constructor(host: BareElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Whether it is hidden by the page: removed, or in something that is not displayed. */
  get concealed(): boolean {
    const host = this.#host;
    return (
      !host.isConnected || Boolean(host.hidden) || (Boolean(this.#close) && !this.#element.checkVisibility())
    );
  }

  hostDisconnected(): void {
    this.show(undefined);
  }

  /** Shows the panel for a step, or without one hides it. */
  show(step: Step | undefined): void {
    if (step && this.#host.ownerDocument.defaultView) this.#close ??= this.#open();
    else {
      this.#close?.();
      this.#close = undefined;
    }
    const anchor = this.#close ? validSelector(step!.element ?? this.#host, 'anchor', step!.anchor) : '';
    if (anchor === this.#anchor) return;
    this.#anchor = anchor;
    this.#unanchor?.();
    this.#unanchor = anchor ? anchorTo(anchor, this.#host, this.#element) : undefined;
  }

  /** Call this before hiding what may have the focus, which would otherwise be lost. */
  giveFocusBack(): void {
    if (contains(this.#element, deepActiveElement(this.#host.ownerDocument)))
      this.#focusCameFrom?.focus({ preventScroll: true });
  }

  get #element(): HTMLElement {
    return this.#host.renderRoot.firstElementChild as HTMLElement;
  }

  #open(): Cleanup {
    const panel = this.#element;
    const page = this.#host.ownerDocument;
    const toFront = (): void => raise(panel);
    // Not over popups: a menu opens just where an anchored HUD is, and the step may be to use it.
    const overDialog = (layer?: EventTarget | null): unknown =>
      (layer as Element | undefined)?.localName === 'dialog' && toFront();
    const capture = { capture: true };
    let modal = topModal(page);
    const noticeModal = (): void => {
      const previous = modal;
      modal = topModal(page);
      if (modal !== previous) toFront();
    };
    // A step that is revealed late, as in a dialog or a route, is announced then.
    const size = new page.defaultView!.ResizeObserver(() => this.#host.requestUpdate());
    size.observe(panel);
    toFront();
    return all(
      onStackChange((raised) => (raised ? toFront() : overDialog(shownLayers().at(-1)?.panel))),
      listen(page, 'toggle', ({ target }) => overDialog(target), capture),
      // Not capturing, so that it rises after the dialogs.
      listen(page, 'fullscreenchange', toFront),
      // No `toggle` comes from a dialog in a shadow root, but every modal takes the focus.
      listen(page, 'focusin', noticeModal, capture),
      listen<FocusEvent>(
        this.#host,
        'focusin',
        ({ relatedTarget }) => (this.#focusCameFrom = relatedTarget as HTMLElement),
      ),
      listen(panel.lastElementChild!, 'mousedown', (event) => event.preventDefault()),
      () => {
        size.disconnect();
        this.#focusCameFrom = null;
        if (panel.isConnected) panel.togglePopover(false);
      },
    );
  }
}
