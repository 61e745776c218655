import type { ReactiveController } from '@lit/reactive-element';
import type { BareElement } from '../element/element.js';
import { fullscreenElement, topModal } from './modal.js';

// Screen readers miss text that arrives together with its live region.
const REGION_DELAY = 100;
// Long enough to be spoken. After that, a reader would stumble on it in the page.
const MESSAGE_LIFE = 7000;

const visuallyHidden =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre';

interface Manner {
  /** Interrupts what is being said. */
  assertive?: boolean;
  /** Whether nothing would be heard just now. It then waits. */
  isMuffled?: () => boolean;
}

/** Speaks for an element through a live region, which exists only while there is something to say. */
export class Announcer implements ReactiveController {
  readonly #host: BareElement;
  readonly #manner: Manner;
  readonly #waiting: string[] = [];
  #region?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: BareElement, manner: Manner = {}) {
    this.#manner = manner;
    this.#host = host;
    host.addController(this);
  }

  say(text: string): void {
    if (!text || !this.#host.isConnected) return;
    if (this.#waiting.push(text) === 1) this.#speak();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#waiting.length = 0;
    this.#region?.remove();
    this.#region = undefined;
  }

  #speak(regionIsReady = false): void {
    clearTimeout(this.#timer);
    const page = this.#host.ownerDocument;
    // A modal dialog silences every live region outside it, and in Chromium so does a fullscreen element.
    const parent = topModal(page) ?? fullscreenElement(page) ?? page.body;
    const isMuffled = this.#manner.isMuffled?.();
    if (this.#region?.parentNode !== parent) {
      this.#region?.remove();
      this.#region = parent.appendChild(page.createElement('div'));
      this.#region.setAttribute('aria-live', this.#manner.assertive ? 'assertive' : 'polite');
      this.#region.style.cssText = visuallyHidden;
    } else if (regionIsReady && !isMuffled) {
      // What was said before is out of date, such as a step that is done by now.
      this.#region.replaceChildren();
      // One node, since Chromium reports several in any order.
      this.#region.appendChild(page.createElement('div')).textContent = this.#waiting.splice(0).join('\n');
      this.#timer = setTimeout(() => this.hostDisconnected(), MESSAGE_LIFE);
      return;
    }
    this.#timer = setTimeout(() => this.#speak(!isMuffled), REGION_DELAY);
  }
}
