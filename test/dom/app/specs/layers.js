import { screen, waitFor, within } from '@testing-library/dom';
import { $, record, render } from './support.js';

const button = (name) => screen.queryByRole('button', { name });

describe('layers', () => {
  const dialog = `<bare-button commandfor="quit" command="--open">Quit</bare-button>
    <bare-dialog id="quit"><h2 slot="heading">Really?</h2>
      <bare-button commandfor="quit" command="--close">Stay</bare-button>
      <form method="dialog"><bare-button type="submit" value="left">Leave</bare-button></form>
    </bare-dialog><button>After</button>`;

  const closers = {
    'a command': (user) => user.click(button('Stay')),
    Escape: (user) => user.keyboard('{Escape}'),
    'its form': (user) => user.click(button('Leave')),
  };
  for (const [name, close] of Object.entries(closers)) {
    it(`opens a dialog, and closes it by ${name}`, async () => {
      const user = await render(dialog);
      const events = record($('bare-dialog'), 'opened', 'closed');
      expect(button('Stay')).toBeNull();
      await user.click(button('Quit'));
      expect(screen.getByRole('heading', { name: 'Really?' })).toBeVisible();
      expect(within($('bare-dialog').shadowRoot).getByRole('dialog')).toBeVisible();
      expect(button('Stay')).toHaveFocus();
      await close(user);
      await waitFor(() => expect(events).toEqual(['opened', 'closed']));
      expect(button('Stay')).toBeNull();
      expect(button('Quit')).toHaveFocus();
      expect($('bare-dialog').returnValue).toBe(name === 'its form' ? 'left' : '');
    });
  }

  it('keeps the focus in a modal dialog', async () => {
    const user = await render(dialog);
    await user.click(button('Quit'));
    const stops = [];
    for (const shift of [false, false, true, true]) {
      await user.tab({ shift });
      stops.push(document.activeElement.textContent);
    }
    expect(stops).toEqual(['Leave', 'Stay', 'Leave', 'Stay']);
    button('After').focus();
    expect(button('Stay')).toHaveFocus();
  });

  it('closes one layer for each Escape', async () => {
    const user = await render(`<bare-dialog open label="Settings"><bare-select aria-label="Hero">
      <bare-option>Ada</bare-option></bare-select></bare-dialog>`);
    await user.click(screen.getByRole('combobox'));
    expect(screen.getByRole('option')).toBeVisible();
    await user.keyboard('{Escape}');
    expect(screen.getByRole('combobox', { expanded: false })).toBeVisible();
    await user.keyboard('{Escape}');
    expect(screen.queryByRole('combobox')).toBeNull();
  });

  it('closes a dialog whose ancestor is hidden', async () => {
    await render('<main><bare-dialog open label="Settings"></bare-dialog></main>');
    expect($('bare-dialog').open).toBe(true);
    $('main').hidden = true;
    await waitFor(() => expect($('bare-dialog').open).toBe(false));
  });

  it('toggles a popover, which a click inside leaves open and one outside closes', async () => {
    const user = await render(`<button id="more">More</button>
      <bare-popover for="more"><bare-switch>Music</bare-switch></bare-popover><p>Elsewhere</p>`);
    expect(screen.queryByRole('switch')).toBeNull();
    await user.click(button('More'));
    await user.click(screen.getByRole('switch'));
    await waitFor(() => expect($('bare-popover')).toHaveAttribute('side'));
    expect(screen.getByRole('switch')).toBeChecked();
    await user.click(screen.getByText('Elsewhere'));
    expect(screen.queryByRole('switch')).toBeNull();
  });

  it('shows a tooltip for hover and for Tab, but not for the focus of a click', async () => {
    const user = await render(`<bare-button id="save">Save</bare-button>
      <bare-tooltip for="save" delay="0">Keeps your game</bare-tooltip>`);
    expect(screen.queryByRole('tooltip')).toBeNull();
    await user.hover(button('Save'));
    expect(await screen.findByRole('tooltip')).toHaveTextContent('Keeps your game');
    await user.click(button('Save'));
    expect(screen.queryByRole('tooltip')).toBeNull();
    await user.tab();
    await user.tab();
    expect(screen.getByRole('tooltip')).toBeVisible();
    await user.keyboard('{Escape}');
    expect(screen.queryByRole('tooltip')).toBeNull();
  });

  it('chooses from a menu by click, and from its submenu by keys', async () => {
    const user = await render(`<bare-button id="game">Game</bare-button><bare-menu for="game">
      <bare-menu-item value="save">Save</bare-menu-item>
      <bare-menu-item>Load <bare-menu><bare-menu-item value="harbour">Harbour</bare-menu-item></bare-menu></bare-menu-item>
      </bare-menu>`);
    const chosen = [];
    $('bare-menu').addEventListener('action', ({ detail }) => chosen.push(detail.value));
    await user.click(button('Game'));
    expect(within(screen.getByRole('menu', { name: 'Game' })).getAllByRole('menuitem')).toHaveLength(2);
    await user.click(screen.getByRole('menuitem', { name: 'Save' }));
    expect(screen.queryByRole('menu')).toBeNull();
    await user.keyboard('{Enter}{ArrowDown}{ArrowRight}');
    expect(screen.getByRole('menuitem', { name: 'Harbour' })).toHaveFocus();
    await user.keyboard('{Enter}');
    expect(chosen).toEqual(['save', 'harbour']);
    expect(button('Game')).toHaveFocus();
  });

  it('lets a button in a layer be clicked', async () => {
    const user = await render('<bare-layer><bare-button>Pause</bare-button></bare-layer>');
    const clicks = record($('bare-layer'), 'click');
    await user.click(button('Pause'));
    expect(clicks).toEqual(['click']);
  });

  it('commands a native dialog and a native popover', async () => {
    const user = await render(`<bare-button commandfor="d" command="show-modal">Open</bare-button>
      <dialog id="d"><bare-button commandfor="p" command="toggle-popover">More</bare-button>
      <div id="p" popover><button>Inner</button></div></dialog>`);
    const events = record($('dialog'), 'cancel', 'close');
    await user.click(button('Open'));
    expect($(':modal')).toBe($('dialog'));
    expect(button('Inner')).toBeNull();
    await user.click(button('More'));
    expect(button('Inner')).toBeVisible();
    await user.click(button('More'));
    expect($(':popover-open')).toBeNull();
    await user.keyboard('{Enter}{Escape}');
    expect([button('Inner'), $('dialog').open]).toEqual([null, true]);
    await user.keyboard('{Escape}');
    expect(events).toEqual(['cancel', 'close']);
    expect(button('Open')).toHaveFocus();
  });
});
