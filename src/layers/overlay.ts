import { css, type ReactiveController } from '@lit/reactive-element';
import { all, emit, listen, type Cleanup } from '../core/dom/events.js';
import { deepActiveElement, focusFirst } from '../core/dom/focus.js';
import { isFocusLost, onResize } from '../core/dom/lost-focus.js';
import { contains } from '../core/dom/tree.js';
import type { BareElement } from '../core/element/element.js';
import * as hook from '../core/element/hooks.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import { receiveCommands } from '../core/input/commands.js';
import type { Reason } from '../core/input/reason.js';
import { keepOpen, onCloseRequest } from './close-requests.js';
import { suspendPointerLock } from './pointer-lock.js';
import { lockScroll } from './scroll-lock.js';
import {
  openLayers,
  pushLayer,
  riseAbove,
  runningAnimations,
  shownLayers,
  type StackEntry,
} from './stack.js';

export interface OpenChangeDetail {
  /** The state that is proposed. */
  open: boolean;
  reason: Reason;
}

export type OpenChangeEvent = CustomEvent<OpenChangeDetail>;

export interface OverlayHost extends BareElement {
  open: boolean;
  readonly controlled: boolean;
}

/** What an element tells its `Overlay`, and hears from it. */
export interface OverlayBehaviour {
  /** Called once it is in the top layer. Returns what to undo as it starts to close. */
  onShown(): Cleanup;
  /** Whether the host's `controlled` is about something other than opening and closing. */
  ignoresControlled?: boolean;
  /** Whether it shows as a modal `<dialog>`, and not as a popover. */
  isModal?(): boolean;
  /** Answers Escape, or another close request such as Android's Back. */
  closeRequested?: (reason: Reason) => void;
  /** Answers a command. `--toggle` arrives as `--open` or `--close`. */
  commanded?(command: string, source: Element | null): void;
}

type FullBehaviour = OverlayBehaviour & Required<Pick<OverlayBehaviour, 'closeRequested' | 'commanded'>>;

/** For a host that is nothing but its overlay. Important, since a theme's `display` must not reveal it. */
export const overlayStyles = css`
  :host { display: contents; }
  :host(:not([open], [closing])) { display: none !important; }
`;

/** Makes the top layer follow a host's `open`, with the stack, Escape, focus, scroll lock and animations. */
export class Overlay implements ReactiveController, StackEntry {
  declare readonly host: OverlayHost;
  modal = false;
  closing = false;
  openers: HTMLElement[] = [];
  declare anchor?: Element | null;

  readonly #behaviour: FullBehaviour;
  /** Set while it is connected. `isConnected` would miss a move, which takes it out of the top layer too. */
  #stopCommands?: Cleanup;
  /** Set while it is open. */
  #deactivate?: Cleanup;
  /** Set while it is in the top layer. */
  #hide?: Cleanup;
  /** Counts changes, so that what was waiting for an animation can tell that it is out of date. */
  #turn = 0;
  #ready?: boolean;
  #changing?: boolean;
  #tookFocus?: boolean;

  constructor(host: OverlayHost, behaviour: FullBehaviour) {
    this.#behaviour = behaviour;
    this.host = host;
    host.addController(this);
  }

  get panel(): HTMLElement {
    return this.host.renderRoot.querySelector('dialog, [popover]')!;
  }

  hostConnected(): void {
    this.#stopCommands = receiveCommands(this.host, (command, source) => {
      this.perform(command === '--toggle' ? (this.host.open ? '--close' : '--open') : command, source);
    });
  }

  hostDisconnected(): void {
    this.#stopCommands?.();
    this.#stopCommands = undefined;
    this.#followHost();
  }

  // Not before: until then its content may not have been upgraded, and could not take the focus.
  hostUpdated(): void {
    this.#ready = true;
    this.#followHost();
  }

  /** Proposes a user's opening or closing. */
  proposeOpen(open: boolean, reason: Reason, take = (): unknown => (this.host.open = open)): void {
    const { host } = this;
    if (open === host.open) return;
    const detail: OpenChangeDetail = { open, reason };
    if (!emit(host, 'openchange', { detail, cancelable: true })) return;
    if (!host.controlled || this.#behaviour.ignoresControlled) take();
  }

  dismiss(): void {
    // The app hears of it, though it cannot keep open what has lost its place.
    this.proposeOpen(false, 'virtual');
    this.host.open = false;
  }

  /** Shows it afresh, after a change that the top layer cannot follow. */
  reopen(): void {
    if (!this.#deactivate) return;
    this.#stop();
    this.#followHost();
  }

  derive(out: HostAttributes): void {
    this.#followHost();
    out.write('closing', this.closing);
  }

  protected perform(command: string, source: Element | null): void {
    this.#behaviour.commanded(command, source);
  }

  /** Takes it out of use for its exit animation. */
  protected makeInert(): void {
    this.panel.inert = true;
  }

  /** Brings the top layer in line with the host. */
  #followHost(): void {
    // Moving the focus runs the app's listeners, which may change `open` again. The loop sees to that.
    if (this.#changing) return;
    this.#changing = true;
    try {
      while (this.#wanted !== Boolean(this.#deactivate)) {
        if (this.#deactivate) this.#close();
        else this.#open();
      }
      if (!this.#stopCommands) this.#leaveTopLayer();
    } catch (error) {
      // In a browser that is too old, the page must not stay locked behind it.
      this.host.open = false;
      this.#stop();
      this.#leaveTopLayer();
      throw error;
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

    this.modal = Boolean(this.#behaviour.isModal?.());
    panel.popover = this.modal ? null : 'manual';
    if (this.modal) (panel as HTMLDialogElement).showModal();
    else panel.showPopover({ source: (this as StackEntry).source });
    const hide = (): unknown =>
      this.modal
        ? (panel as HTMLDialogElement).close()
        : panel.matches(':popover-open') && panel.hidePopover();
    // The browser must not close it by itself, not even during the exit animation.
    const hold = this.modal
      ? all(keepOpen(panel as HTMLDialogElement), lockScroll(page), suspendPointerLock(panel))
      : undefined;
    this.#hide = all(hide, hold, pushLayer(this, below));

    this.#deactivate = all(
      // Hidden along with an ancestor, a modal would leave the page locked behind nothing.
      onResize([panel], () => panel.checkVisibility() || this.dismiss()),
      listen(panel, 'focusin', () => (this.#tookFocus = true)),
      listen(panel, 'close', () => (panel as HTMLDialogElement).open || !this.modal || this.reopen()),
      listen(page, 'fullscreenchange', (event) => riseAbove(this, event), {
        capture: true,
      }),
      onCloseRequest(this, this.#behaviour.closeRequested),
      this.#behaviour.onShown(),
    );
    this.#tookFocus ||= this.modal || contains(panel, deepActiveElement(page));
    host[hook.refresh]();
    this.#after(runningAnimations(panel), () => emit(host, 'opened'));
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
    const exit = this.#stopCommands ? runningAnimations(panel) : [];
    if (exit.length) this.makeInert();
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
    this.host[hook.refresh]();
  }

  /** If it took the focus, and that has not already gone somewhere on purpose. */
  #returnFocus(): void {
    if (!this.#tookFocus) return;
    this.#tookFocus = false;
    const page = this.host.ownerDocument;
    if (isFocusLost(page) || contains(this.panel, deepActiveElement(page)))
      focusFirst(this.openers, { preventScroll: true });
  }

  #after(animations: Animation[], action: () => void): void {
    const turn = ++this.#turn;
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(
      () => turn === this.#turn && action(),
    );
  }
}
