// A pad has no Tab, so each widget must let it in, be worked by it, and let it out again.

import '../../src/index.ts';
import { expect, expectFocus, mount, part, until } from '../support/index.js';
import { simulatePad } from '../support/pad.js';

const each = (tag) => [...'ab'].map((id) => `<${tag} id="${id}" value="${id}">${id}</${tag}>`).join('');

const tabs = (attributes) => `<bare-tabs id="widget" ${attributes}>
  <bare-tab-list aria-label="Settings" style="min-width: 100px">${each('bare-tab')}</bare-tab-list>
  <bare-tab-panel value="a">A</bare-tab-panel><bare-tab-panel value="b">B</bare-tab-panel></bare-tabs>`;

const splitter = `<bare-splitter id="widget" style="width: 408px; height: 100px">
  <button slot="start" id="first" style="margin: 40px">First</button>
  <button slot="end" id="second" style="margin: 40px">Second</button></bare-splitter>`;

const button = (id) => `<button id="${id}">${id}</button>`;
const inRow = (markup) => `<div style="display: flex; align-items: start; gap: 20px">
  ${button('before')}${markup}${button('after')}</div>`;
const inColumn = (markup) => `<p>${button('before')}</p>${markup}<p>${button('after')}</p>`;

describe('a gamepad', () => {
  let pad;

  async function start(markup) {
    pad = simulatePad();
    const page = await mount(`<bare-spatial-nav gamepad>${markup}</bare-spatial-nav>`);
    await pad.plug();
    (page.before ?? page.first).focus();
    return page;
  }

  afterEach(() => pad.plug(false));

  const value = (widget) => widget.value;
  const values = (widget) => widget.values.join();
  for (const [name, markup, presses, read, expected] of [
    ['a row of tabs', inRow(tabs('')), 'right right right', value, 'b'],
    ['a column of tabs', inColumn(tabs('orientation="vertical"')), 'down down down', value, 'b'],
    [
      'a disclosure',
      inColumn(`<bare-disclosure id="widget"><p>${button('inside')}</p></bare-disclosure>`),
      'down A down down',
      (widget) => widget.open,
      true,
    ],
    [
      'a toggle',
      inRow('<bare-toggle id="widget">Mute</bare-toggle>'),
      'right A right',
      (widget) => widget.checked,
      true,
    ],
    [
      'a toggle group',
      inRow(`<bare-toggle-group id="widget" multiple>${each('bare-toggle')}</bare-toggle-group>`),
      'right A right A right',
      values,
      'a,b',
    ],
    [
      'a checkbox group',
      inColumn(`<bare-checkbox-group id="widget" style="display: grid; justify-items: start">
        ${each('bare-checkbox')}</bare-checkbox-group>`),
      'down down A down',
      values,
      'b',
    ],
    [
      'a toolbar',
      inRow(`<bare-toolbar id="widget">${button('cut')}${each('bare-toggle')}</bare-toolbar>`),
      'right right A right right',
      (widget) => widget.querySelector('[checked]').id,
      'a',
    ],
    [
      'a tree',
      inColumn(
        `<bare-tree id="widget"><bare-tree-item>Maps${each('bare-tree-item')}</bare-tree-item></bare-tree>`,
      ),
      'down right down A down down',
      value,
      'a',
    ],
  ]) {
    it(`enters, works and leaves ${name}`, async () => {
      const { widget, after } = await start(markup);
      await pad.press(...presses.split(' '));
      expect(read(widget)).to.equal(expected);
      expectFocus(after);
    });
  }

  it('passes over a meter', async () => {
    const { after } = await start(inRow('<bare-meter aria-label="Health" value="40"></bare-meter>'));
    await pad.press('right');
    expectFocus(after);
  });

  it('crosses a splitter without moving it', async () => {
    const { widget, first, second } = await start(splitter);
    await pad.press('right');
    expectFocus(part(widget, 'handle'));
    await pad.press('right');
    expectFocus(second);
    await pad.press('left', 'left');
    expectFocus(first);
    expect(widget.value).to.equal(50);
  });

  for (const release of ['A', 'B']) {
    it(`takes hold of a splitter with A, and lets go with ${release} in a dialog that stays open`, async () => {
      const { dialog, widget, second } = await start(
        `<bare-dialog id="dialog" label="Files" open>${splitter}</bare-dialog>`,
      );
      await pad.press('right', 'A', 'right', 'right');
      expect([widget.value, widget.dragging]).to.deep.equal([52, true]);
      await pad.press(release, 'right');
      expect([widget.value, widget.dragging, dialog.open]).to.deep.equal([52, false, true]);
      expectFocus(second);
    });
  }

  it('lets go of a splitter that loses the focus', async () => {
    const { widget, second } = await start(splitter);
    await pad.press('right', 'A');
    second.focus();
    expect(widget.dragging).to.equal(false);
  });

  it('opens, works and closes a drawer', async () => {
    const { before, drawer, b } = await start(`
      <bare-button id="before" commandfor="drawer" command="--open">Menu</bare-button>
      <bare-dialog id="drawer" label="Menu" placement="start">
        <div style="display: grid">${each('bare-checkbox')}</div></bare-dialog>`);
    await pad.press('A', 'down', 'A', 'B');
    await until(() => !drawer.open && !drawer.closing);
    expect(b.checked).to.equal(true);
    expectFocus(before);
  });
});
