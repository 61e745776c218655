import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/disclosure/disclosure.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Structure/Disclosure', ...documented('bare-disclosure') } satisfies Meta;

export const Basic: StoryObj = {
  args: { open: false },
  render: (args) => html`
    <bare-disclosure ${attributes(args)} style="max-width: 32em">
      <span slot="summary">System requirements</span>
      A browser, and a keyboard, a touch screen or a gamepad.
    </bare-disclosure>
  `,
};

/** One `name` makes an accordion. Search the page for "refund": its answer opens. */
export const Questions: StoryObj = {
  render: () => html`
    <div style="max-width: 32em">
      <h2>Questions</h2>
      <bare-disclosure name="faq" heading-level="3" open>
        <span slot="summary">Where are my saves kept?</span>
        <p>In this browser. The game saves at each campfire, and when you leave.</p>
      </bare-disclosure>
      <bare-disclosure name="faq" heading-level="3">
        <span slot="summary">Can I play with a gamepad?</span>
        <p>Yes. Plug it in and press any button.</p>
      </bare-disclosure>
      <bare-disclosure name="faq" heading-level="3">
        <span slot="summary">What if I do not like it?</span>
        <p>Ask for a refund within two weeks.</p>
      </bare-disclosure>
    </div>
  `,
};
