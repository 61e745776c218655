import '../../src/index.ts';
import { click, expect, itExcept, mount, press, record, settled, until } from '../support/index.js';

const content = `<form id="form" method="dialog"><button id="ok" value="ok">OK</button></form>
  <button id="shut" commandfor="dialog" command="close" value="shut">Close</button>
  <bare-button id="ask" commandfor="dialog" command="request-close" value="ask">Ask</bare-button>`;

async function run(tag, script) {
  const page = await mount(`<button id="native" commandfor="dialog" command="show-modal">Native</button>
    <bare-button id="ours" commandfor="dialog" command="show-modal">Ours</bare-button><${tag} id="dialog">${content}</${tag}>`);
  const { root, dialog } = page;
  const log = record(dialog, 'cancel close', ({ type, bubbles, cancelable }) =>
    [type, bubbles, cancelable, dialog.open].join(),
  );
  const note = () => log.push([dialog.open, dialog.returnValue]);
  await click(page.ours);
  note();
  try {
    await script({ ...page, note });
  } catch (error) {
    log.push(error.name);
  }
  // A browser fires `close` as late as the next frame.
  await new Promise(requestAnimationFrame);
  await settled();
  await settled();
  note();
  root.remove();
  return log;
}

const withCommands = itExcept({ webkit: 'has no commands on its own buttons' });

describe('parity: dialog', () => {
  const agrees = (title, script, test = it) =>
    test(title, async () =>
      expect(await run('bare-dialog', script)).to.deep.equal(await run('dialog', script)),
    );
  const refuse = (dialog) => dialog.addEventListener('cancel', (event) => event.preventDefault());

  agrees(
    'close() has its result at once, and its event later',
    ({ dialog, note }) => (dialog.close(7), note(), dialog.close('again')),
  );
  agrees('Escape fires cancel, then close', () => press('Escape'));
  agrees('cancel refuses Escape', ({ dialog }) => (refuse(dialog), press('Escape')));
  agrees('requestClose() fires cancel, then close', ({ dialog, note }) => (dialog.requestClose('x'), note()));
  agrees('cancel refuses requestClose()', ({ dialog }) => (refuse(dialog), dialog.requestClose('x')));
  agrees('a form closes it', ({ ok }) => click(ok));
  agrees('form.submit() closes it at once', ({ form, note }) => (form.submit(), note()));
  agrees('a command asks it to close', ({ ask }) => click(ask));
  agrees(
    'commands come from native buttons',
    async ({ shut, native, note }) => (await click(shut), await settled(), await click(native), note()),
    withCommands,
  );
  agrees('removal fires nothing', ({ dialog }) => dialog.remove());
  agrees('showModal() does nothing while modal', ({ dialog }) => dialog.showModal());
  agrees('showModal() throws outside a document', ({ dialog }) =>
    document.createElement(dialog.localName).showModal(),
  );
  agrees('returnValue is a string', ({ dialog, note }) =>
    [7, null].forEach((value) => ((dialog.returnValue = value), note())),
  );

  it('showModal() overrules non-modal until it closes, and throws while that is open', async () => {
    const { dialog } = await mount('<bare-dialog id="dialog" non-modal></bare-dialog>');
    const isModal = () => dialog.shadowRoot.querySelector(':modal') !== null;
    dialog.showModal();
    expect(isModal()).to.equal(true);
    dialog.close();
    dialog.show();
    expect([dialog.open, isModal()]).to.deep.equal([true, false]);
    expect(() => dialog.showModal())
      .to.throw(DOMException)
      .with.property('name', 'InvalidStateError');
  });

  it('`controlled` refuses the native ways too, and `open = false` fires no close', async () => {
    const { dialog, native, shut, form } = await mount(
      `<button id="native" commandfor="dialog" command="show-modal">Open</button><bare-dialog id="dialog" controlled>${content}</bare-dialog>`,
    );
    const events = record(dialog, 'openchange close closed', ({ type, detail }) => detail?.open ?? type);
    await click(native);
    dialog.open = true;
    dialog.open = false;
    await until(() => events.includes('closed'));
    await settled();
    dialog.open = true;
    await click(shut);
    dialog.requestClose();
    form.submit();
    expect([dialog.open, events]).to.deep.equal([true, [true, 'closed', false, false, false]]);
  });
});
