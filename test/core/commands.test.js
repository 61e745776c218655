import '../../src/elements/button/button.define.ts';
import { click, expect, mount, press, record, takeWarnings, useTheme } from '../support/index.js';

describe('commands', () => {
  useTheme();

  const button = (command, attributes = '') =>
    `<bare-button id="button" commandfor="target" command="${command}" ${attributes}>Go</bare-button>`;

  it('sends a custom command, unless the click is cancelled', async () => {
    const page = await mount(`${button('--Heal')}<div id="target"></div>`);
    const heard = record(page.target, 'command', (event) => [
      event.command,
      event.source.id,
      event.bubbles,
      event.cancelable,
    ]);
    await click(page.button);
    page.root.addEventListener('click', (event) => event.preventDefault());
    await click(page.button);
    expect(heard).to.deep.equal([['--Heal', 'button', false, true]]);
  });

  it('toggles a native popover by pointer and by key', async () => {
    const page = await mount(`${button('toggle-popover')}<div id="target" popover>Hello</div>`);
    const states = [];
    for (const activate of [
      () => click(page.button),
      () => click(page.button),
      () => press('Enter'),
      () => press('Enter'),
    ]) {
      await activate();
      states.push(page.target.matches(':popover-open'));
    }
    expect(states).to.deep.equal([true, false, true, false]);
  });

  it('shows and hides a native popover, also twice over', async () => {
    const page = await mount(`${button('')}<div id="target" popover="manual">Hello</div>`);
    for (const command of ['show-popover', 'Show-Popover', 'hide-popover', 'hide-popover']) {
      page.button.command = command;
      page.button.click();
      expect(page.target.matches(':popover-open')).to.equal(/show/i.test(command));
    }
  });

  it('opens and closes a native dialog, unless the command or the request is cancelled', async () => {
    const page = await mount(`${button('show-modal', 'value="ok"')}<dialog id="target"></dialog>`);
    const run = (command, cancelled) => {
      if (cancelled)
        page.target.addEventListener(cancelled, (event) => event.preventDefault(), { once: true });
      Object.assign(page.button, { command }).click();
      return page.target.matches(':modal');
    };
    const states = [
      run('show-modal', 'command'),
      run('show-modal'),
      run('request-close', 'cancel'),
      run('request-close'),
      run('show-modal'),
      run('close'),
    ];
    expect(states).to.deep.equal([false, true, true, false, true, false]);
    expect(page.target.returnValue).to.equal('ok');
  });

  it('reaches a target that is given as an element', async () => {
    const page = await mount('<bare-button id="button" command="--go">Go</bare-button><p id="other"></p>');
    const heard = record(page.other, 'command');
    Object.assign(page.button, { commandForElement: page.other }).click();
    expect(heard).to.deep.equal(['command']);
  });

  it('warns once of a missing target, and of an unknown command', async () => {
    const page = await mount(button('explode'));
    page.button.click();
    page.button.click();
    page.root.insertAdjacentHTML('beforeend', '<p id="target"></p>');
    page.button.click();
    expect(takeWarnings()).to.deep.equal([
      '<bare-button commandfor="target">: no element has this id.',
      '<bare-button command="explode">: <p> has no such command; custom ones start with --.',
    ]);
  });
});
