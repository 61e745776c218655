import { css } from '@lit/reactive-element';
import type { Cleanup } from '../../core/dom/events.js';
import { attribute, output, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { deviceInUse, isDeviceWatched, noteDevice } from '../../core/input/device.js';
import { buttonsHeldOn, connectedPads, watchPads } from '../../core/input/gamepad.js';
import { input } from '../../input/input-name.js';
import { followNames, namesOf } from '../../input/labels.js';
import { padFamily } from '../../input/pad-family.js';

/** The pages where a pad was in use when a prompt last looked. */
const wasOnPad = new WeakSet<Document>();

/** Prompts come and go, and between them nothing may have followed the device. */
function guessDevice(page: Document): void {
  if (!page.defaultView || isDeviceWatched(page)) return;
  const pads = connectedPads(page.defaultView);
  const held = pads.find((pad) => buttonsHeldOn(pad).length > 0);
  if (held || (pads.length > 0 && wasOnPad.has(page))) noteDevice(page, 'gamepad', held?.id);
}

/**
 * The key or button for an action, on the device that the user last used.
 *
 * @tag bare-prompt
 * @csspart glyph - The name of the key or button.
 */
export class BarePrompt extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['span', { part: 'glyph' }],
    ['span', { id: 'spoken' }],
  ];

  static override styles = css`
    :host { display: inline-block; position: relative; }
    #spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
  `;

  /** The input name to show for the keyboard and the mouse, such as `KeyE` or `Mouse2`. */
  @attribute(input) declare keyboard: string | null;
  /** The input name to show for a gamepad, such as `Pad0`. */
  @attribute(input) declare gamepad: string | null;

  /** Whose input it shows: that of the device last used, or the other's if it has only that. */
  @output(text('keyboard')) declare readonly device: 'keyboard' | 'gamepad';
  /** The family of the gamepad, which decides what its buttons are called. */
  @output(text('generic')) declare readonly pad: 'xbox' | 'playstation' | 'nintendo' | 'generic';

  #stopPolling?: Cleanup;

  constructor() {
    super();
    followNames(this);
  }

  override connectedCallback(): void {
    guessDevice(this.ownerDocument);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#poll(false);
  }

  override [hook.derive](out: HostAttributes): void {
    const page = this.ownerDocument;
    if (!this.isConnected || !this.renderRoot) return;
    const isOnPad = deviceInUse(page) === 'gamepad';
    wasOnPad[isOnPad ? 'add' : 'delete'](page);
    const { keyboard, gamepad } = this;
    const device = (gamepad && !keyboard) || (isOnPad && (gamepad ?? !keyboard)) ? 'gamepad' : 'keyboard';
    const pad = padFamily(page);
    out.write('device', device);
    out.write('pad', pad);
    const name = this[device];
    this.#show(name ? namesOf(name, pad) : { label: '', spoken: '' });
    // Only a press on a pad other than the one in use could change anything.
    this.#poll(Boolean(page.defaultView) && (!isOnPad || connectedPads(page.defaultView!).length > 1));
  }

  // As plain text, so that it reads as a word of its sentence, also in a button's name or a step's announcement.
  #show({ label, spoken }: { label: string; spoken: string }): void {
    const glyph = partOf(this, 'glyph');
    const aloud = this.renderRoot.querySelector('#spoken')!;
    const instead = spoken === label ? '' : spoken;
    if (glyph.textContent !== label) glyph.textContent = label;
    if (aloud.textContent !== instead) aloud.textContent = instead;
    glyph.ariaHidden = instead ? 'true' : null;
  }

  #poll(polls: boolean): void {
    const stop = this.#stopPolling;
    // The poller notes the device by itself.
    this.#stopPolling = polls ? (stop ?? watchPads(this.ownerDocument, { down: () => false })) : undefined;
    if (!polls) stop?.();
  }
}
