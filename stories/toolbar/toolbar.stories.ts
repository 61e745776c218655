import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/select/select.define.js';
import '../../src/elements/toggle/toggle-group.define.js';
import '../../src/elements/toolbar/toolbar.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Structure/Toolbar', ...documented('bare-toolbar') } satisfies Meta;

/** One Tab leads from any control to the text. The controls are a form's, so one listener reads them all. */
export const Editor: StoryObj = {
  render: (args) => html`
    <form style="display: grid; gap: 8px; max-width: 44em">
      <bare-toolbar aria-label="Format" aria-controls="letter" ${attributes(args)}>
        <bare-toggle-group name="style" aria-label="Style" multiple>
          <bare-toggle value="bold" aria-label="Bold"><b>B</b></bare-toggle>
          <bare-toggle value="italic" aria-label="Italic"><i>I</i></bare-toggle>
        </bare-toggle-group>
        <bare-toggle-group name="align" aria-label="Alignment" value="start" required>
          <bare-toggle value="start">Start</bare-toggle>
          <bare-toggle value="center">Centre</bare-toggle>
          <bare-toggle value="end">End</bare-toggle>
        </bare-toggle-group>
        <hr aria-orientation="vertical" />
        <bare-select name="font" aria-label="Font" value="serif">
          <bare-option value="serif">Serif</bare-option>
          <bare-option value="monospace">Typewriter</bare-option>
        </bare-select>
        <bare-button id="clear">Clear</bare-button>
      </bare-toolbar>
      <textarea id="letter" aria-label="Letter" rows="6" style="padding: 12px; font: 1.1em serif; background: none; color: inherit">
Meet me at the lighthouse when the tide turns.</textarea
      >
    </form>
  `,
  parameters: script((root) => {
    const form = root.querySelector('form')!;
    const text = root.querySelector('textarea')!;
    form.addEventListener('change', () => {
      const data = new FormData(form);
      const styles = data.getAll('style');
      Object.assign(text.style, {
        fontWeight: styles.includes('bold') ? 'bold' : '',
        fontStyle: styles.includes('italic') ? 'italic' : '',
        textAlign: data.get('align'),
        fontFamily: data.get('font'),
      });
    });
    root.querySelector('#clear')!.addEventListener('click', () => (text.value = ''));
  }),
};

export const Vertical: StoryObj = {
  args: { orientation: 'vertical' },
  render: (args) => html`
    <bare-toolbar aria-label="Map editor" ${attributes(args)}>
      <bare-toggle-group aria-label="Tool" orientation="vertical" value="paint" required>
        <bare-toggle value="paint">Paint</bare-toggle>
        <bare-toggle value="fill">Fill</bare-toggle>
        <bare-toggle value="erase">Erase</bare-toggle>
      </bare-toggle-group>
      <hr />
      <bare-button>Undo</bare-button>
      <bare-button interaction-disabled>Redo</bare-button>
    </bare-toolbar>
  `,
};
