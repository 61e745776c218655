import * as hook from '../core/element/hooks.js';
import type { HostAttributes } from '../core/element/host-attributes.js';
import { reasonFor } from '../core/input/reason.js';
import { Overlay, type OverlayBehaviour, type OverlayHost } from './overlay.js';
import type { Side } from './placement.js';

/** An overlay that floats beside something, and has the state `side`. */
export class FloatingOverlay extends Overlay {
  #side?: Side;

  /** Unless the behaviour has answers of its own, a close request or a command makes a plain proposal. */
  constructor(host: OverlayHost, behaviour: OverlayBehaviour) {
    super(host, {
      closeRequested: (reason) => this.proposeOpen(false, reason),
      commanded: (command, source) => {
        if (command === '--open' || command === '--close')
          this.proposeOpen(command === '--open', reasonFor(source));
      },
      ...behaviour,
    });
  }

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
