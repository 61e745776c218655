import * as hook from '../core/element/hooks.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import { Overlay } from './overlay.js';
import type { Side } from './placement.js';

/** An overlay that floats beside something, and has the state `side`. */
export class FloatingOverlay extends Overlay {
  #side?: Side;

  setSide(side: Side): void {
    if (side === this.#side) return;
    this.#side = side;
    this.host[hook.refresh]();
  }

  override derive(out: HostAttributes): void {
    super.derive(out);
    out.write('side', (this.host.open || this.closing) && this.#side);
  }
}
