import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/field/field.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Button', ...documented('bare-button') } satisfies Meta;

export const Basic: StoryObj = {
  render: (args) => html`<bare-button ${attributes(args)}>New game</bare-button>`,
};

/** An `interaction-disabled` button can still be reached with Tab, so that people can discover it. */
export const States: StoryObj = {
  render: () => html`
    <div class="line">
      <bare-button>Plain</bare-button>
      <bare-button type="submit">Submit</bare-button>
      <bare-button disabled>Disabled</bare-button>
      <bare-button interaction-disabled>Interaction disabled</bare-button>
    </div>
  `,
};

/** A button has no value of its own, so the app holds the state and shows it with `aria-pressed`. */
export const Controlled: StoryObj = {
  render: () => html`<bare-button aria-pressed="false">Mute</bare-button>`,
  parameters: script((root) => {
    const button = root.querySelector('bare-button')!;
    button.addEventListener('click', () => {
      button.ariaPressed = `${button.ariaPressed !== 'true'}`;
    });
  }),
};

/** Enter in a field activates the first submit button, and only that button's value is sent. */
export const InAForm: StoryObj = {
  name: 'In a Form',
  render: () => html`
    <form class="stack">
      <bare-field><label>Hero</label><input name="hero" value="Ada" required /></bare-field>
      <div class="line">
        <bare-button type="submit" name="mode" value="story">Start</bare-button>
        <bare-button type="submit" name="mode" value="hard">Start on hard</bare-button>
        <bare-button type="reset">Reset</bare-button>
      </div>
      <output></output>
    </form>
  `,
  parameters: script((root) => {
    const form = root.querySelector('form')!;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const data = new FormData(form, event.submitter);
      root.querySelector('output')!.value = JSON.stringify(Object.fromEntries(data));
    });
  }),
};

export const Commands: StoryObj = {
  render: () => html`
    <bare-button commandfor="native-popover" command="toggle-popover">Toggle a native popover</bare-button>
    <div id="native-popover" popover>No script needed.</div>
  `,
};
