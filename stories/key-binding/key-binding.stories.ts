import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/key-binding/key-binding.define.js';
import '../../src/elements/spatial-nav/spatial-nav.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Games/Key binding', ...documented('bare-key-binding') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 'Space' },
  render: (args) =>
    html`<div class="line" role="group" aria-label="Jump">Jump <bare-key-binding ${attributes(args)}></bare-key-binding></div>`,
};

const actions = [
  ['Jump', 'Space', 'Pad0'],
  ['Attack', 'Mouse0', 'Pad7'],
  ['Use', 'KeyE', 'Pad2'],
  ['Sprint', 'ShiftLeft', 'Pad10'],
  ['Map', 'KeyM', 'Pad8'],
] as const;

/** Choose an input that is taken, and the two actions swap. The arrow keys and a gamepad work too. */
export const ControlsScreen: StoryObj = {
  render: () => html`
    <bare-spatial-nav gamepad>
      <form class="stack" aria-label="Controls">
        <table style="border-spacing: 12px 8px">
          <tr>
            <th scope="col" style="text-align: start">Action</th>
            <th scope="col">Keyboard</th>
            <th scope="col">Gamepad</th>
          </tr>
          ${actions.map(
            ([action, key, button]) => html`
              <tr>
                <th scope="row" style="text-align: start; font-weight: inherit">${action}</th>
                <td><bare-key-binding name="${action}-key" accept="keyboard mouse" value=${key}></bare-key-binding></td>
                <td><bare-key-binding name="${action}-pad" accept="gamepad" value=${button}></bare-key-binding></td>
              </tr>
            `,
          )}
        </table>
        <bare-button type="reset">Restore defaults</bare-button>
      </form>
    </bare-spatial-nav>
  `,
  parameters: script((root) => {
    const form = root.querySelector('form')!;
    form.addEventListener('valuechange', (event) => {
      const { value, previous } = (event as ValueChangeEvent<string | null>).detail;
      // The action that had the input gets the one that this action is leaving.
      for (const other of form.querySelectorAll('bare-key-binding'))
        if (other !== event.target && other.value === value) other.value = previous;
    });
  }),
};

/** Left to themselves, two with one input are in `conflict`, and their form is invalid. */
export const Conflict: StoryObj = {
  render: () => html`
    <form class="line" aria-label="Controls">
      <div role="group" aria-label="Use">Use <bare-key-binding name="use" value="KeyE"></bare-key-binding></div>
      <div role="group" aria-label="Eat">Eat <bare-key-binding name="eat" value="KeyE"></bare-key-binding></div>
      <div role="group" aria-label="Wave">Wave <bare-key-binding name="wave"></bare-key-binding></div>
    </form>
  `,
};
