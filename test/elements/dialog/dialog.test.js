import {
  accessibleNodes,
  attach,
  click,
  drag,
  expect,
  expectFocus,
  itWithDevtools,
  mount,
  nextFrame,
  outside,
  pointIn,
  press,
  record,
  settled,
  until,
  useTheme,
  wheel,
} from '../../support/index.js';
import { addStyle, box, isLocked, isOnTop, isShown, openIds, panelOf, quiet } from '../../layers/support.js';

describe('bare-dialog', () => {
  useTheme();

  const fields =
    '<input id="first"><bare-slider id="middle"></bare-slider><bare-button id="last">Last</bare-button>';

  async function setUp(attributes = '', content = fields) {
    const page = await mount(`
      <bare-button id="opener" commandfor="dialog" command="--open">Open</bare-button>
      <bare-dialog id="dialog" ${attributes}>${content}</bare-dialog><div id="tall" style="height: 300vh"></div>`);
    await click(page.opener);
    return page;
  }

  it('focuses its first control, loops Tab both ways, and gives the focus back', async () => {
    const { opener, first, middle, last } = await setUp();
    expectFocus(first);
    for (const [key, next] of [
      ['Tab', middle],
      ['Tab', last],
      ['Tab', first],
      ['Shift+Tab', last],
      ['Shift+Tab', middle],
    ]) {
      await press(key);
      expectFocus(next);
    }
    await press('Escape');
    await quiet();
    expectFocus(opener);
  });

  it('prefers autofocus, also on a group', async () => {
    const { radio } = await setUp(
      '',
      `${fields}<bare-radio-group autofocus><bare-radio id="radio">A</bare-radio></bare-radio-group>`,
    );
    expectFocus(radio);
  });

  it('takes the focus itself for its own autofocus', async () => {
    const { dialog } = await setUp('autofocus');
    expectFocus(panelOf(dialog));
  });

  it('has a result when it is closed before its first render', () => {
    const dialog = attach(Object.assign(document.createElement('bare-dialog'), { open: true }));
    dialog.close('early');
    expect(dialog.returnValue).to.equal('early');
  });

  it('is behind the tooltip of the control that it focuses, which takes an Escape but no outside click', async () => {
    const { dialog } = await setUp(
      'closedby="any"',
      `${fields}<bare-tooltip id="tip" for="first">Tip</bare-tooltip>`,
    );
    expect(openIds()).to.deep.equal(['dialog', 'tip']);
    await press('Escape');
    expect(openIds()).to.deep.equal(['dialog']);
    await press('Tab', 'Shift+Tab');
    expect(openIds()).to.deep.equal(['dialog', 'tip']);
    await click(outside());
    expect(dialog.open).to.equal(false);
  });

  it('keeps Tab inside after its focused control is removed', async () => {
    const { dialog, last } = await setUp();
    last.focus();
    last.remove();
    await press('Tab');
    expect(dialog.contains(document.activeElement)).to.equal(true);
  });

  it('keeps the focus on itself when it has no controls', async () => {
    const { dialog } = await setUp('', 'Only text');
    for (const key of ['Tab', 'Shift+Tab']) {
      await press(key);
      expectFocus(panelOf(dialog));
    }
  });

  it('returns the focus into a shadow root', async () => {
    const { host, dialog } = await mount(
      `<div id="host"></div><bare-dialog id="dialog">${fields}</bare-dialog>`,
    );
    const opener = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    opener.focus();
    dialog.show();
    await press('Escape');
    await quiet();
    expectFocus(opener);
  });

  itWithDevtools(
    'has its role, name and description in the accessibility tree, and hides the page',
    async () => {
      for (const [attributes, content, role, expected] of [
        ['label="Label"', 'Text', 'dialog', { name: 'Label', modal: true }],
        ['label="Label"', '<h2 slot="heading">Heading</h2>', 'dialog', { name: 'Heading' }],
        [
          'aria-labelledby="title" aria-describedby="about"',
          '<b id="title">Title</b><i id="about">About</i>',
          'dialog',
          { name: 'Title', description: 'About' },
        ],
        ['alert label="Label"', 'Sure?', 'alertdialog', { name: 'Label', description: 'Sure?' }],
      ]) {
        const { root } = await setUp(attributes, content);
        expect((await accessibleNodes(role))[0]).to.include(expected);
        expect(await accessibleNodes('button')).to.deep.equal([]);
        root.remove();
      }
    },
  );

  it('locks the page where it is, without a shift, and gives the wheel back afterwards', async () => {
    const { dialog, tall } = await mount(
      `<bare-dialog id="dialog">${fields}</bare-dialog><div id="tall" style="height: 300vh"></div>`,
    );
    scrollTo(0, 100);
    const { width } = box(tall);
    dialog.show();
    const wheels = record(window, 'wheel');
    // WebKit scrolls on another thread, which hears of a new listener only some frames later.
    await until(async () => (await wheel(outside(), 200), wheels.length > 0));
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    expect([scrollY, box(tall).width, document.documentElement.hasAttribute('style')]).to.deep.equal([
      100,
      width,
      false,
    ]);
    dialog.close();
    await quiet();
    await until(async () => (await wheel([50, 50], 200), scrollY > 100));
  });

  it('keeps the position of a page whose body has the overflow', async () => {
    addStyle('html, body { height: 100% } body { overflow-x: hidden }');
    const { dialog } = await mount(
      `<bare-dialog id="dialog">${fields}</bare-dialog><div style="height: 300vh"></div>`,
    );
    scrollTo(0, 500);
    dialog.show();
    await nextFrame();
    expect([isLocked(), scrollY]).to.deep.equal([true, 500]);
  });

  for (const [closedby, byEscape, byClick] of [
    ['closerequest', true, false],
    ['any', true, true],
    ['none', false, false],
  ]) {
    it(`obeys closedby="${closedby}"`, async () => {
      const { dialog } = await setUp(`closedby="${closedby}"`);
      await click(outside());
      expect(dialog.open).to.equal(!byClick);
      dialog.show();
      await press('Escape', 'Escape');
      expect(dialog.open).to.equal(!byEscape);
    });
  }

  it('is not closed by its own padding, or by a drag to or from the backdrop', async () => {
    const { dialog, text } = await setUp('closedby="any"', '<p id="text">Select this text</p>');
    await click(pointIn(panelOf(dialog), 0.02, 0.5));
    await drag(pointIn(text, 0.05), outside());
    await drag(outside(), text);
    expect(dialog.open).to.equal(true);
  });

  for (const zoom of [0.5, 1.5]) {
    it(`tells its padding from its backdrop when scrolled, at a zoom of ${zoom}`, async () => {
      addStyle(`#dialog { zoom: ${zoom} } #dialog::part(dialog) { width: 200px; height: 200px }`);
      const { dialog } = await setUp('closedby="any"', '<p style="height: 900px">Long</p>');
      panelOf(dialog).scrollTop = 400;
      const fromCentre = (x, y) => [
        document.documentElement.clientWidth / 2 + x * zoom,
        innerHeight / 2 + y * zoom,
      ];
      await click(fromCentre(-85, 85));
      expect(dialog.open).to.equal(true);
      for (const place of [fromCentre(125, 0), fromCentre(0, -125), fromCentre(0, 125)]) {
        dialog.show();
        await click(place);
        expect(dialog.open).to.equal(false);
      }
    });
  }

  it('waits for the backdrop as well as the panel', async () => {
    addStyle('#dialog[closing]::part(dialog)::backdrop { animation-duration: 100s }');
    const { dialog } = await setUp();
    dialog.close();
    const [own] = panelOf(dialog).getAnimations();
    await own.finished;
    await settled();
    expect([isShown(dialog), isLocked(), getComputedStyle(panelOf(dialog)).opacity]).to.deep.equal([
      true,
      true,
      '0',
    ]);
    for (const animation of panelOf(dialog).getAnimations({ subtree: true })) animation.finish();
    await quiet();
    expect(isLocked()).to.equal(false);
  });

  it('takes its result from close(), a dialog form, or a command, but not from a refused one', async () => {
    const { dialog, native, ours, command } = await setUp(
      '',
      `
      <form method="dialog"><button id="native" value="n">N</button><bare-button id="ours" type="submit" value="o">O</bare-button></form>
      <bare-button id="command" commandfor="dialog" command="--close" value="c">C</bare-button>`,
    );
    const results = record(dialog, 'closed', () => dialog.returnValue);
    const refused = async () => {
      dialog.addEventListener('openchange', (event) => event.preventDefault(), { once: true });
      await click(native);
      await press('Escape');
    };
    for (const close of [
      () => dialog.close('x'),
      () => click(native),
      () => click(ours),
      () => click(command),
      refused,
    ]) {
      dialog.show();
      await close();
      await quiet();
    }
    expect(results).to.deep.equal(['x', 'n', 'o', 'c', 'c']);
  });

  it('stays open for an invalid form or a cancelled submit', async () => {
    const { dialog, form, field, go } = await setUp(
      '',
      '<form id="form" method="dialog"><input id="field" required><button id="go">Go</button></form>',
    );
    await click(go);
    field.required = false;
    form.addEventListener('submit', (event) => event.preventDefault());
    go.click();
    expect(dialog.open).to.equal(true);
  });

  it("treats the browser's own close request like Escape", async () => {
    const { dialog } = await setUp();
    const reasons = record(dialog, 'openchange', ({ detail }) => detail.reason);
    panelOf(dialog).requestClose();
    expect([dialog.open, reasons]).to.deep.equal([false, ['virtual']]);
  });

  it('leaves the page usable while non-modal, and can change over while open', async () => {
    const { dialog, opener, first } = await setUp('non-modal');
    expectFocus(first);
    expect([isLocked(), isOnTop(opener), isOnTop(first)]).to.deep.equal([false, true, true]);
    await click(outside());
    dialog.nonModal = false;
    expect([isLocked(), isOnTop(opener), openIds()]).to.deep.equal([true, false, ['dialog']]);
    dialog.nonModal = true;
    await settled();
    expect([isLocked(), isOnTop(opener), openIds()]).to.deep.equal([false, true, ['dialog']]);
  });

  it('stacks in the order of opening, even straight after creation', () => {
    const [a, b] = ['a', 'b'].map((id) =>
      attach(Object.assign(document.createElement('bare-dialog'), { id })),
    );
    b.show();
    a.show();
    expect(openIds()).to.deep.equal(['b', 'a']);
  });
});
