import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareButton } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import { attributes, documented } from '../support/element.js';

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
  render: () => {
    const toggle = ({ currentTarget }: Event): void => {
      const button = currentTarget as BareButton;
      button.ariaPressed = `${button.ariaPressed !== 'true'}`;
    };
    return html`<bare-button aria-pressed="false" @click=${toggle}>Mute</bare-button>`;
  },
};

/** Enter in a field activates the first submit button, and only that button's value is sent. */
export const InAForm: StoryObj = {
  render: () => {
    const show = (event: SubmitEvent): void => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      form.querySelector('output')!.value = JSON.stringify(
        Object.fromEntries(new FormData(form, event.submitter)),
      );
    };
    return html`
      <form class="stack" @submit=${show}>
        <label>Hero <input name="hero" value="Ada" required /></label>
        <div class="line">
          <bare-button type="submit" name="mode" value="story">Start</bare-button>
          <bare-button type="submit" name="mode" value="hard">Start on hard</bare-button>
          <bare-button type="reset">Reset</bare-button>
        </div>
        <output></output>
      </form>
    `;
  },
};

export const Commands: StoryObj = {
  render: () => html`
    <bare-button commandfor="native-popover" command="toggle-popover">Toggle a native popover</bare-button>
    <div id="native-popover" popover>No script needed.</div>
  `,
};
