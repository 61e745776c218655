// Turns keys and pad buttons into the game's actions, and lets the player rebind them.

import { html, render } from 'lit';
import { inputName, uiWants, type ValueChangeEvent } from '../../src/index.js';
import type { State } from './state.js';

const labels = { left: 'Walk left', right: 'Walk right', jump: 'Jump', use: 'Use', bag: 'Open the bag' };
const actions = Object.keys(labels) as (keyof typeof labels)[];
const pauseInputs = ['Escape', 'Pad9'];

export type Action = keyof typeof labels | 'pause';

export class Controls {
  /** Called as an action's input goes down. */
  onAction?: (action: Action) => void;
  /** Called for a pad's button that goes down while the UI has the pad. */
  onMenuButton?: (input: string) => void;

  readonly #state: State;
  readonly #keys = new Set<string>();
  #buttons: string[] = [];

  constructor(game: HTMLElement, island: HTMLElement, state: State) {
    this.#state = state;
    game.addEventListener('keydown', (event) => {
      if (uiWants(event) || !island.checkVisibility() || event.ctrlKey || event.metaKey) return;
      const input = inputName(event);
      // A key with no name is the pad's. Left uncancelled, spatial navigation would take the focus away with it.
      if (!input || this.#actionOf(input)) event.preventDefault();
      if (!input || event.repeat) return;
      this.#keys.add(input);
      this.#press(input);
    });
    game.addEventListener('keyup', (event) => uiWants(event) || this.#keys.delete(inputName(event)!));
    game.addEventListener('focusout', (event) => event.relatedTarget ?? this.#keys.clear());
  }

  /** Reads the pad, and returns which way to walk, from -1 to 1. Call it once a frame. */
  poll(): number {
    const pad = navigator.getGamepads?.().find((one) => one?.connected);
    const isForUi = uiWants('gamepad');
    const before = this.#buttons;
    this.#buttons = pad?.buttons.flatMap(({ pressed }, button) => (pressed ? `Pad${button}` : [])) ?? [];
    const stick = pad?.axes[0] ?? 0;
    for (const input of this.#buttons.filter((one) => !before.includes(one))) {
      if (isForUi) this.onMenuButton?.(input);
      else this.#press(input);
    }
    if (!isForUi && Math.abs(stick) > 0.3) return stick;
    const held = [...this.#keys, ...(isForUi ? [] : this.#buttons)].map((input) => this.#actionOf(input));
    return Number(held.includes('right')) - Number(held.includes('left'));
  }

  #actionOf(input: string): Action | undefined {
    if (pauseInputs.includes(input)) return 'pause';
    return actions.find((one) =>
      [this.#state.get(`${one}Key`), this.#state.get(`${one}Pad`)].includes(input),
    );
  }

  #press(input: string): void {
    const action = this.#actionOf(input);
    if (action) this.onAction?.(action);
  }
}

export function showBindings(form: HTMLElement, state: State): void {
  const rows = actions.map(
    (action) => html`
      <span>${labels[action]}</span>
      <bare-key-binding model="${action}Key" accept="keyboard" aria-label="${labels[action]}, keyboard"></bare-key-binding>
      <bare-key-binding model="${action}Pad" accept="gamepad" aria-label="${labels[action]}, gamepad"></bare-key-binding>
    `,
  );
  render(html`<span></span><small>Keyboard</small><small>Gamepad</small>${rows}`, form);

  // The pause button is refused. Any other input that is taken changes places with this one.
  form.addEventListener('valuechange', (event) => {
    const { value, previous } = (event as ValueChangeEvent<string>).detail;
    if (pauseInputs.includes(value)) return event.preventDefault();
    for (const key of actions.flatMap((action) => [`${action}Key`, `${action}Pad`] as const))
      if (state.get(key) === value) state.set(key, previous);
  });
}
