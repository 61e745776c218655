import { attribute, flag, output } from '../core/element/attributes.js';
import { BareElement } from '../core/element/element.js';
import * as hook from '../core/element/hooks.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import type { Overlay } from './overlay.js';

/**
 * An element that is nothing but an overlay. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and it is hidden.
 */
export abstract class OverlayElement extends BareElement {
  /** Whether it is open. */
  @attribute(flag) declare open: boolean;
  /** Only proposes to open and close, and leaves it to the app to set `open`. */
  @attribute(flag) declare controlled: boolean;

  /** Its exit animation is running. */
  @output() declare readonly closing: boolean;

  abstract readonly [hook.overlay]: Overlay;

  /** Opens it, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes it, without `openchange`. */
  close(): void {
    this.open = false;
  }

  override [hook.attributeChanged](name: string): void {
    // Opening right after creation must not wait for the render, or layers would stack out of order.
    if (name === 'open' && this.renderRoot && this.isConnected) this.performUpdate();
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    this[hook.overlay].derive(out);
  }
}
