import type { Cleanup } from '../core/dom/events.js';
import { attribute, flag, state } from '../core/element/attributes.js';
import { BareElement } from '../core/element/element.js';
import { Overlay } from './overlay.js';

/**
 * An element that is nothing but an overlay. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and it is hidden.
 */
export abstract class OverlayElement extends BareElement {
  /** Whether it is open. */
  @attribute(flag) open!: boolean;
  /** Only proposes to open and close, and leaves it to the app to set `open`. */
  @attribute(flag) controlled!: boolean;

  /** Its exit animation is running. */
  @state() readonly closing!: boolean;

  /** @internal */
  readonly overlay: Overlay = new Overlay(this);

  /** @internal */
  get openIsControlled(): boolean {
    return this.controlled;
  }

  /** @internal */
  abstract shown(): Cleanup;

  /** Opens it, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes it, without `openchange`. */
  close(): void {
    this.open = false;
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    // Opening right after creation must not wait for the render, or layers would stack out of order.
    if (name === 'open' && this.renderRoot && this.isConnected) this.performUpdate();
    super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    this.write('closing', this.overlay.closing);
    this.overlay.sync();
  }
}
