import { css, type ReactiveController } from '@lit/reactive-element';
import { all, emit, listen, nextTask, reasonFor, type Cleanup, type Reason } from '../core/dom/events.js';
import { focusFirst } from '../core/dom/focus.js';
import { contains, deepActiveElement } from '../core/dom/tree.js';
import type { BareElement } from '../core/element/element.js';
import { receiveCommands } from '../core/input/commands.js';
import { onEscape } from './dismissal.js';
import { lockScroll } from './scroll-lock.js';
import { openLayers, pushLayer, runningAnimations, shownLayers, type Layer } from './stack.js';

export interface OpenChangeDetail {
  /** The state that is proposed. */
  open: boolean;
  reason: Reason;
}

export type OpenChangeEvent = CustomEvent<OpenChangeDetail>;

/** What an element tells its `Overlay`, and hears from it. */
export interface OverlayHost extends BareElement {
  open: boolean;
  /** Whether users' opening and closing are only proposed. */
  readonly openIsControlled: boolean;
  /** Whether it shows as a modal `<dialog>`, and not as a popover. */
  readonly isModal?: boolean;
  readonly attachedTo?: Element | null;
  /** Called once it is in the top layer. Returns what to undo as it starts to close. */
  shown(): Cleanup;
  /** Replaces the plain request to close. */
  escaped?(): void;
  commanded?(open: boolean, source: Element | null): void;
}

/** For a host that is nothing but its overlay. Important, since a theme's `display` must not reveal it. */
export const overlayStyles = css`
  :host { display: contents; }
  :host(:not([open], [closing])) { display: none !important; }
`;

/** Resolves when the animations of a panel and its backdrop are over. Undefined if there are none. */
function animationsOf(panel: Element): Promise<unknown> | undefined {
  const running = runningAnimations(panel);
  return running.length > 0 ? Promise.allSettled(running.map(({ finished }) => finished)) : undefined;
}

/** Makes the top layer follow a host's `open`, with the stack, Escape, focus, scroll lock and animations. */
export class Overlay implements ReactiveController, Layer {
  readonly host: OverlayHost;
  modal = false;
  closing = false;
  openers: HTMLElement[] = [];

  /** Set while it is connected. `isConnected` would miss a move, which takes it out of the top layer too. */
  #stopCommands?: Cleanup;
  /** Set while it is open. */
  #deactivate?: Cleanup;
  /** Set while it is in the top layer. */
  #hide?: Cleanup;
  /** Counts changes, so that what was waiting for an animation can tell that it is out of date. */
  #turn = 0;
  #ready = false;
  #changing = false;
  #tookFocus = false;

  constructor(host: OverlayHost) {
    this.host = host;
    host.addController(this);
  }

  get panel(): HTMLElement {
    return this.host.renderRoot.querySelector('dialog, [popover]')!;
  }

  get anchor(): Element | null | undefined {
    return this.host.attachedTo;
  }

  hostConnected(): void {
    this.#stopCommands = receiveCommands(this.host, (command, source) => {
      const open = { '--open': true, '--close': false, '--toggle': !this.host.open }[command];
      if (open === undefined) return;
      if (this.host.commanded) this.host.commanded(open, source);
      else this.request(open, reasonFor(source));
    });
  }

  hostDisconnected(): void {
    this.#stopCommands?.();
    this.#stopCommands = undefined;
    this.sync();
  }

  // Not before: until then its content may not have been upgraded, and could not take the focus.
  hostUpdated(): void {
    this.#ready = true;
    this.sync();
  }

  /** Proposes a user's opening or closing. */
  request(open: boolean, reason: Reason): void {
    const { host } = this;
    if (open === host.open) return;
    const detail: OpenChangeDetail = { open, reason };
    if (emit(host, 'openchange', { detail, cancelable: true }) && !host.openIsControlled) host.open = open;
  }

  dismiss(): void {
    // The app hears of it, though it cannot keep open what has lost its place.
    this.request(false, 'virtual');
    this.host.open = false;
  }

  /** Shows it afresh, after a change that the top layer cannot follow. */
  reopen(): void {
    if (!this.#deactivate) return;
    this.#stop();
    this.sync();
  }

  /** Brings the top layer in line with the host. */
  sync(): void {
    // Moving the focus runs the app's listeners, which may change `open` again. The loop sees to that.
    if (this.#changing) return;
    this.#changing = true;
    try {
      while (this.#wanted !== Boolean(this.#deactivate)) {
        if (this.#deactivate) this.#close();
        else this.#open();
      }
      if (!this.#stopCommands) this.#leaveTopLayer();
    } finally {
      this.#changing = false;
    }
  }

  get #wanted(): boolean {
    const { open, isConnected, ownerDocument } = this.host;
    return open && isConnected && Boolean(this.#stopCommands && this.#ready && ownerDocument.defaultView);
  }

  #open(): void {
    const { host, panel } = this;
    const page = host.ownerDocument;
    this.#leaveTopLayer();
    const below = shownLayers();
    const opener = deepActiveElement(page);
    // The opener may be gone by the end, as a menu's item is. Then the layers underneath know where to go.
    const underneath = below.flatMap((layer) => [...layer.openers.toReversed(), layer.modal && layer.panel]);
    this.openers = [...new Set([opener !== page.body && opener, ...underneath.reverse()])].filter(
      Boolean,
    ) as HTMLElement[];

    this.modal = Boolean(host.isModal);
    panel.popover = this.modal ? null : 'manual';
    if (this.modal) (panel as HTMLDialogElement).showModal();
    else panel.showPopover();
    const unlock = this.modal ? lockScroll(page) : undefined;
    const hide = (): unknown =>
      this.modal
        ? (panel as HTMLDialogElement).close()
        : panel.matches(':popover-open') && panel.hidePopover();
    // The browser must not close it by itself, not even during the exit animation.
    const keepOpen = listen(panel, 'cancel', (event) => event.target === panel && event.preventDefault());
    this.#hide = all(keepOpen, hide, unlock, pushLayer(this, below));

    // Hidden along with an ancestor, a modal would leave the page locked behind nothing.
    const hidden = nextTask(() => panel.checkVisibility() || this.dismiss());
    const observer = new page.defaultView!.ResizeObserver(() => panel.checkVisibility() || hidden.start());
    observer.observe(panel);
    this.#deactivate = all(
      () => observer.disconnect(),
      hidden.cancel,
      listen(panel, 'focusin', () => (this.#tookFocus = true)),
      onEscape(this, (reason) => (host.escaped ? host.escaped() : this.request(false, reason))),
      host.shown(),
    );
    this.#tookFocus ||= this.modal || contains(panel, deepActiveElement(page));
    host.refresh();
    this.#after(animationsOf(panel), () => emit(host, 'opened'));
  }

  #close(): void {
    const { host, panel } = this;
    // First of all: without `open` or `closing`, the next reading of styles would hide it.
    this.#setClosing(true);
    this.#stop();
    for (const layer of openLayers().reverse()) {
      if (contains(panel, layer.host) || contains(panel, layer.anchor)) layer.dismiss();
    }
    if (!this.modal) this.#returnFocus();
    const exit = this.#stopCommands ? animationsOf(panel) : undefined;
    if (exit) panel.inert = true;
    else this.#leaveTopLayer();
    this.#after(exit, () => {
      this.#leaveTopLayer();
      if (!host.open) emit(host, 'closed');
    });
  }

  #stop(): void {
    const deactivate = this.#deactivate;
    this.#deactivate = undefined;
    deactivate?.();
  }

  #leaveTopLayer(): void {
    const hide = this.#hide;
    if (!hide) return;
    this.#hide = undefined;
    this.panel.inert = false;
    hide();
    this.#setClosing(false);
    this.#returnFocus();
    this.openers = [];
  }

  #setClosing(closing: boolean): void {
    this.closing = closing;
    this.host.refresh();
  }

  /** If it took the focus, and that has not already gone somewhere on purpose. */
  #returnFocus(): void {
    if (!this.#tookFocus) return;
    this.#tookFocus = false;
    const page = this.host.ownerDocument;
    const focused = deepActiveElement(page);
    // A browser takes its time to drop the focus from what has been hidden.
    if (focused !== page.body && focused?.checkVisibility() && !contains(this.panel, focused)) return;
    focusFirst(this.openers, { preventScroll: true });
  }

  #after(animations: Promise<unknown> | undefined, action: () => void): void {
    const turn = ++this.#turn;
    void Promise.resolve(animations).then(() => turn === this.#turn && action());
  }
}
