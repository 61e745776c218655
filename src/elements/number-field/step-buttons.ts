import { byDefault, listen } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import { partOf } from '../../core/element/shadow.js';
import type { Control } from '../../core/input/control.js';
import type { Drag } from '../../core/input/drag.js';
import type { Reason } from '../../core/input/reason.js';
import { numberFieldTexts } from './texts.js';

const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 60;

const signs = [-1, 1];

/** A number field's two buttons, which repeat while they are held. */
export class StepButtons {
  readonly #host: Control;
  readonly #step: (sign: number, reason: Reason) => void;
  /** The press under way has stepped, so its click must not. */
  #hasStepped = false;

  constructor(host: Control, step: (sign: number, reason: Reason) => void) {
    this.#host = host;
    this.#step = step;
    listen<PointerEvent>(host, 'pointerdown mousedown contextmenu click', (event) => this.#onInput(event), {
      capture: true,
    });
  }

  render(canStep: (sign: number) => boolean): void {
    for (const sign of signs) {
      const button = this.#button(sign);
      if (!button) return;
      button.disabled = !canStep(sign);
      button.ariaLabel = numberFieldTexts[sign > 0 ? 'numberIncrement' : 'numberDecrement'];
    }
  }

  /** For the host's `[hook.pointerPressed]()`. */
  hold(down: PointerEvent): Drag | undefined {
    const sign = this.#signOf(down);
    if (!sign) return undefined;
    const host = this.#host;
    const step = (): void => {
      this.#hasStepped = true;
      this.#step(sign, 'pointer');
    };
    const repeat = (): void => {
      // Set first, since a listener may end the press.
      timer = setTimeout(repeat, REPEAT_INTERVAL);
      if (!host.rolledOff) step();
    };
    let timer = setTimeout(repeat, REPEAT_DELAY);
    // A finger may be about to scroll, and the focus would bring up a phone's keyboard.
    if (down.pointerType !== 'touch') {
      host.focus({ preventScroll: true });
      step();
    }
    const end = (): void => {
      clearTimeout(timer);
      // After the click, if one follows.
      setTimeout(() => (this.#hasStepped = false));
    };
    return { onMove() {}, onEnd: end };
  }

  #onInput(event: PointerEvent): void {
    const sign = this.#signOf(event);
    if (!sign) return;
    if (event.type === 'pointerdown') {
      this.#host[hook.press].pointerDown(event, this.#button(sign));
    } else if (event.type === 'click') {
      if (!this.#hasStepped) byDefault(event, () => this.#step(sign, event.detail ? 'pointer' : 'virtual'));
    }
    // The focus stays in the input, and a finger's long press brings no menu.
    else if (event.type === 'mousedown' || event.pointerType === 'touch') event.preventDefault();
  }

  #button(sign: number): HTMLButtonElement {
    return partOf(this.#host, sign > 0 ? 'increment' : 'decrement') as HTMLButtonElement;
  }

  #signOf(event: Event): number | undefined {
    return signs.find((sign) => event.composedPath().includes(this.#button(sign)));
  }
}
