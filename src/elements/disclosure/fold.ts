import type { ReactiveController } from '@lit/reactive-element';
import { emit, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { onResize } from '../../core/dom/lost-focus.js';
import { closeModalsIn } from '../../core/dom/modal.js';
import { contains } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { partOf } from '../../core/element/shadow.js';
import { runningAnimations } from '../../layers/stack.js';

type Host = BareElement & { readonly open: boolean };

/** Whether the browser searches content that is hidden until found, and reveals it for a fragment. */
export const canFindHidden = (element: Element): boolean => 'onbeforematch' in element;

/** Makes a disclosure's panel follow its `open`, with the animations, their events and `--content-height`. */
export class Fold implements ReactiveController {
  closing = false;
  readonly #host: Host;
  #isOpen = false;
  #isLent = false;
  /** Counts changes, so that what was waiting for an animation can tell that it is out of date. */
  #turn = 0;
  #stopMeasuring?: Cleanup;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get panel(): HTMLElement {
    return partOf(this.#host, 'panel');
  }

  hostDisconnected(): void {
    this.#watchHeight(false);
  }

  /** Brings the panel in line with the host. It is safe to repeat. */
  follow(): void {
    const host = this.#host;
    if (!host.renderRoot) return;
    const { open, isConnected } = host;
    const changes = open !== this.#isOpen;
    // What is there from the start has nothing to animate from, and is spared the reading of styles.
    const animates = changes && isConnected && host.hasUpdated;
    this.#isOpen = open;
    if (changes) {
      this.closing = !open && animates;
      if (open) this.#expand(animates);
      else this.#collapse(animates);
    }
    if (!this.#isLent) this.#setHidden();
    this.#watchHeight(this.#isOpen && isConnected);
  }

  /** Jumps to the end, for a browser that is about to scroll to something inside or below. */
  finishAnimations(): void {
    for (const animation of runningAnimations(this.panel)) animation.finish();
  }

  /** Leaves `hidden` for the browser to remove. If it finds that done, it reveals nothing further out. */
  lendHidden(isLent: boolean): void {
    this.#isLent = isLent;
    this.#setHidden();
  }

  #expand(animates: boolean): void {
    const { panel } = this;
    // Measuring applies the styles of the open state, and a transition cannot start toward an unknown height.
    if (animates && panel.hidden) panel.style.setProperty('--content-height', '0px');
    panel.inert = false;
    this.#host[hook.refresh]();
    if (animates) this.#measure();
    this.#after(animates ? runningAnimations(panel) : [], 'opened');
  }

  #collapse(animates: boolean): void {
    const { panel } = this;
    const host = this.#host;
    // First of all: without `open` or `closing`, the next reading of styles would end any animation.
    host[hook.refresh]();
    if (animates) this.#measure();
    const exit = animates ? runningAnimations(panel) : [];
    this.#after(exit, 'closed');
    if (contains(panel, deepActiveElement(host.ownerDocument))) {
      closeModalsIn(panel);
      host.focus({ preventScroll: true });
    }
    // Moving the focus runs the app's listeners, which may have opened it again.
    if (this.#isOpen) return;
    if (exit.length > 0) panel.inert = true;
    else this.#endClosing();
  }

  #endClosing(): void {
    this.closing = false;
    // Find-in-page passes over what is inert.
    this.panel.inert = false;
    this.#host[hook.refresh]();
  }

  #setHidden(): void {
    const { panel } = this;
    const shows = (this.#isOpen || this.closing) && !this.#isLent;
    const hidden = shows ? null : canFindHidden(panel) ? 'until-found' : '';
    if (panel.getAttribute('hidden') !== hidden) setAttribute(panel, 'hidden', hidden);
  }

  #after(animations: Animation[], type: 'opened' | 'closed'): void {
    const turn = ++this.#turn;
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
      if (turn !== this.#turn) return;
      if (this.closing) this.#endClosing();
      emit(this.#host, type);
    });
  }

  get #content(): Element {
    return this.panel.firstElementChild!;
  }

  #watchHeight(watches: boolean): void {
    if (watches && this.#host.ownerDocument.defaultView) {
      this.#stopMeasuring ??= onResize([this.#content], () => this.#measure());
    } else {
      this.#stopMeasuring?.();
      this.#stopMeasuring = undefined;
    }
  }

  // Unlike a rectangle's, this height is not scaled by a transform. Without a box it is `auto`.
  #measure(): void {
    this.panel.style.setProperty('--content-height', getComputedStyle(this.#content).height);
  }
}
