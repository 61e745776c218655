import type { ReactiveController } from '@lit/reactive-element';
import type { BareElement } from '../element/element.js';
import * as hook from '../element/hooks.js';

/** Tracks whether a mouse or pen is over the host, which makes this its listener for `pointerenter`. */
export class Hover implements ReactiveController {
  isOver = false;
  declare protected readonly host: BareElement;

  constructor(host: BareElement) {
    this.host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#setOver(false);
  }

  handleEvent(event: Event): void {
    if ((event as PointerEvent).pointerType === 'touch') return;
    // Added only now, because most controls on a page are never hovered.
    this.host.addEventListener('pointerleave', this);
    this.#setOver(event.type === 'pointerenter');
  }

  #setOver(over: boolean): void {
    if (over === this.isOver) return;
    this.isOver = over;
    this.host[hook.refresh]();
  }
}

/** For an element that is not a control, and has the state `hovered` all the same. */
export function trackHover(host: BareElement): Hover {
  const hover = new Hover(host);
  host.addEventListener('pointerenter', hover);
  return hover;
}
