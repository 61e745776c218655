import { Toggle } from './checkable.js';

/**
 * An on/off switch. Its content is its label.
 *
 * @tag bare-switch
 */
export class BareSwitch extends Toggle {
  /** @internal */
  protected override sync(): void {
    this.write('role', 'switch');
    super.sync();
  }
}
