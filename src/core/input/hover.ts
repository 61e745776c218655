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

  // Not at once: in a move, writing an attribute would run `connectedCallback()` inside `disconnectedCallback()`.
  hostDisconnected(): void {
    this.isOver = false;
    this.host.requestUpdate();
  }

  handleEvent(event: Event): void {
    if ((event as PointerEvent).pointerType === 'touch') return;
    // Added only now, because most controls on a page are never hovered.
    this.host.addEventListener('pointerleave', this);
    this.isOver = event.type === 'pointerenter';
    this.host[hook.refresh]();
  }
}

/** For an element that is not a control, and has the state `hovered` all the same. */
export function trackHover(host: BareElement): Hover {
  const hover = new Hover(host);
  host.addEventListener('pointerenter', hover);
  return hover;
}
