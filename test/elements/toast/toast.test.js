import { layerStack } from '../../../src/index.ts';
import { setTexts } from '../../../src/texts/index.ts';
import { addStyle, box, isOnTop } from '../../layers/support.js';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  expectSame,
  hover,
  itExcept,
  itWithDevtools,
  itWithTouch,
  mount,
  nextFrame,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  touchEnd,
  until,
  useTheme,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';
import { liveText, spoken, spokenUpTo } from '../../support/speech.js';
import { push, swipe, swipeOf } from '../dialog/swipes.js';

const stays = { duration: 0 };

// The mouse is parked where toasts appear, and would stop their time.
beforeEach(() => hover([5, 300]));

async function mountToaster(attributes = '', content = '', more = '') {
  const found = await mount(
    `<input id="field" aria-label="Name"><bare-toaster id="toaster" ${attributes}>${content}</bare-toaster>${more}`,
  );
  found.field.focus();
  return found;
}

async function add(toaster, text, options = stays) {
  const toast = toaster.add(text, options);
  await new Promise((resolve) => toast.addEventListener('opened', resolve));
  return toast;
}

const showing = () =>
  [...document.querySelectorAll('bare-toast')]
    .filter((one) => one.checkVisibility())
    .map((one) => one.textContent);

const gone = (toast) => until(() => !toast.isConnected);

/** Waits until a toast of a second toaster has timed out. By then, one of 1 ms whose time runs has too. */
async function outlast() {
  const other = attach(document.createElement('bare-toaster'));
  other.placement = 'top-start';
  await gone(other.add('', { duration: 30 }));
}

function undo() {
  const action = { label: 'Undo', runs: 0, run: () => action.runs++ };
  return action;
}

describe('a toast', () => {
  it('opens without the focus or the stack, times out, and is removed', async () => {
    const { toaster, field } = await mountToaster();
    const toast = toaster.add('<b>Saved</b>', { kind: 'success', duration: 0 });
    const events = record(toast, 'opened openchange closed', ({ type, detail }) => detail?.reason ?? type);
    await until(() => events.length);
    expect([showing(), toast.kind, layerStack().length]).to.deep.equal([['<b>Saved</b>'], 'success', 0]);
    expectFocus(field);
    await press('Escape');
    toast.duration = 1;
    await gone(toast);
    expect(events).to.deep.equal(['opened', 'virtual', 'closed']);
    expect(part(toaster, 'panel').checkVisibility()).to.equal(false);
  });

  it('lasts five seconds, or stays if it has an action', async () => {
    const { toaster, own } = await mountToaster(
      '',
      '<bare-toast id="own">A<button slot="action">B</button></bare-toast>',
    );
    const options = [
      undefined,
      null,
      { action: undo() },
      { action: undo(), duration: 9 },
      { duration: Infinity },
    ];
    expect(
      [own, ...options.map((one) => toaster.add('A', one))].map(({ duration }) => duration),
    ).to.deep.equal([0, 5000, 5000, 0, 9, 0]);
  });

  it('stays for a duration that is too long for a timer', async () => {
    const { toaster } = await mountToaster();
    const toast = await add(toaster, 'A', { duration: 2 ** 32 });
    await outlast();
    expect(toast.open).to.equal(true);
  });

  it('warns of bad input, and shows all the same', async () => {
    const { toaster } = await mountToaster('limit="none" placement="middle"');
    const toast = await add(toaster, 7, { duration: -1, action: { label: 'Undo' } });
    expect([showing(), toast.duration, toast.action, takeWarnings().length]).to.deep.equal([
      ['7'],
      5000,
      null,
      4,
    ]);
  });

  it('runs its action once, and leaves the focus alone under a mouse', async () => {
    const { toaster, field } = await mountToaster();
    addStyle('bare-toast[closing] { animation: out 60s } @keyframes out { to { opacity: 0 } }');
    const action = undo();
    const toast = await add(toaster, 'Deleted.', { action });
    await click(part(toast, 'action'));
    await click(part(toast, 'action'));
    expect([action.runs, toast.open, toast.closing]).to.deep.equal([1, false, true]);
    expectFocus(field);
    toast.getAnimations()[0].finish();
    await gone(toast);
  });

  it('is updated in place by its id, also from its own action', async () => {
    const { toaster } = await mountToaster();
    const run = () => toaster.add('Restored', { id: 'file', duration: 0 });
    const toast = await add(toaster, 'Deleted.', {
      id: 'file',
      kind: 'danger',
      action: { label: 'Undo', run },
    });
    await add(toaster, 'Other');
    await click(part(toast, 'action'));
    expect([showing(), toast.kind, part(toast, 'action').hidden]).to.deep.equal([
      ['Restored', 'Other'],
      '',
      true,
    ]);
    await hover([5, 5]);
    expectSame(toaster.add('Done', { id: 'file', duration: 1 }), toast);
    await gone(toast);
    expect(toaster.add('Again', { id: 'file' }) === toast).to.equal(false);
  });

  it("of the app's own is closed, refused and commanded as a layer is, and never removed", async () => {
    const { own, retry, again } = await mountToaster(
      '',
      '<bare-toast id="own" open controlled duration="1">Offline<button id="retry" slot="action">Retry</button></bare-toast>',
      '<bare-button id="again" commandfor="own" command="--toggle">Again</bare-button>',
    );
    await outlast();
    const proposals = record(own, 'openchange', ({ detail }) => `${detail.open} ${detail.reason}`);
    await outlast();
    await click(part(own, 'dismiss'));
    expect([own.open, proposals]).to.deep.equal([true, ['false pointer']]);
    Object.assign(own, { controlled: false, duration: 0 });
    retry.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(retry);
    expect(own.open).to.equal(true);
    await click(retry);
    expect([own.isConnected, showing()]).to.deep.equal([true, []]);
    await click(again);
    expect(showing()).to.deep.equal(['OfflineRetry']);
  });

  it('is made of the registered class, before the toaster is connected too', async () => {
    const toaster = document.createElement('bare-toaster');
    const toast = toaster.add('Early', { id: 1, duration: 0 });
    expectSame(toaster.add('Early', { id: 1, duration: 0 }), toast);
    await settled();
    attach(toaster);
    await spokenUpTo('Early');
    expect([toast.localName, showing()]).to.deep.equal(['bare-toast', ['Early']]);
  });

  itWithTouch('is swiped to either side or toward its edge, and springs back from a short push', async () => {
    const { toaster } = await mountToaster('placement="top"');
    for (const dx of [130, -130]) {
      const toast = await add(toaster, 'A message of some length');
      const before = box(toast).x;
      await push(part(toast, 'text'), dx / 4);
      expect([swipeOf(toast) !== '', Math.sign(box(toast).x - before)]).to.deep.equal([true, Math.sign(dx)]);
      await touchEnd();
      await until(() => box(toast).x === before);
      expect(toast.matches('[open]:not([style])')).to.equal(true);
      await swipe(part(toast, 'text'), dx);
      await gone(toast);
    }
    addStyle('bare-toaster { --offset: 150px }');
    const toast = await add(toaster, 'A message of some length');
    await swipe(part(toast, 'text'), 0, 130);
    expect(toast.open).to.equal(true);
    await swipe(part(toast, 'text'), 0, -130);
    await gone(toast);
  });
});

describe('a toaster', () => {
  it('sits at its placement, by the writing direction', async () => {
    const corners = { '': [false, false], 'placement="top-start"': [true, true], 'dir="rtl"': [true, false] };
    for (const [attributes, expected] of Object.entries(corners)) {
      const { root, toaster } = await mountToaster(attributes);
      const { left, top } = box(await add(toaster, 'A'));
      expect([left === 0, top === 0], attributes).to.deep.equal(expected);
      root.remove();
    }
  });

  it('makes those over the limit wait, unseen, unheard and with their time standing', async () => {
    const { toaster } = await mountToaster('limit="2"');
    const [first, , third, fourth] = [0, 0, 1, 0].map((duration, index) =>
      toaster.add(`${index}`, { duration }),
    );
    await spokenUpTo('1');
    expect([showing(), spoken(), third.waiting]).to.deep.equal([['0', '1'], ['0', '1'], true]);
    first.close();
    await gone(third);
    expect(await spokenUpTo('3')).to.deep.equal(['0', '1', '2', '3']);
    toaster.limit = 1;
    await settled();
    expect([showing(), fourth.open]).to.deep.equal([['1'], true]);
  });

  it('keeps its toasts waiting while it is hidden', async () => {
    const { root, toaster } = await mountToaster();
    root.hidden = true;
    const toast = toaster.add('A', { duration: 1 });
    await outlast();
    expect([toast.open, spoken()]).to.deep.equal([true, []]);
    root.hidden = false;
    await gone(toast);
  });

  const holds = {
    hovered: [(toast) => hover(toast), () => hover([5, 300])],
    focused: [() => press('F6'), () => press('F6')],
  };
  for (const [state, [hold, letGo]] of Object.entries(holds)) {
    it(`stops the time while ${state}`, async () => {
      const { toaster } = await mountToaster();
      await hold(await add(toaster, 'A'));
      const toast = toaster.add('B', { duration: 1 });
      await outlast();
      expect(toast.open).to.equal(true);
      await letGo();
      await gone(toast);
    });

    for (const end of ['close', 'remove']) {
      it(`lets the time run again after ${end}() of a ${state} toast`, async () => {
        const { toaster, field } = await mountToaster('placement="top"');
        const first = await add(toaster, 'A');
        const last = await add(toaster, 'B');
        await hold(last);
        first.duration = 1;
        last[end]();
        await gone(first);
        expectFocus(field);
      });
    }
  }

  it('stops the time while the page is hidden', async () => {
    const { toaster } = await mountToaster();
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    const toast = toaster.add('A', { duration: 1 });
    try {
      await spokenUpTo('A');
      expect(toast.open).to.equal(true);
    } finally {
      delete document.hidden;
    }
    document.dispatchEvent(new Event('visibilitychange'));
    await gone(toast);
  });

  it('announces a toast once, its action, and a new text for its id', async () => {
    const { toaster } = await mountToaster('', '<bare-toast open duration="0">Own</bare-toast>');
    toaster.add('Deleted.', { action: undo() });
    toaster.add('Saving', { id: 'save', duration: 0 });
    await spokenUpTo('Saving');
    toaster.add('Saving', { id: 'save', duration: 0 });
    await settled();
    toaster.add('Failed', { id: 'save', alert: true });
    expect(await spokenUpTo('Failed')).to.deep.equal([
      'Own',
      'Deleted. (Undo: press F6)',
      'Saving',
      'Failed',
    ]);
    expect(document.querySelector('[aria-live=assertive]').textContent).to.equal('Failed');
  });

  it('takes F6 to the newest toast and back, also into a shadow root', async () => {
    const { root, toaster } = await mountToaster();
    const shadow = root.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const inner = shadow.appendChild(document.createElement('input'));
    inner.focus();
    const first = await add(toaster, 'A');
    const action = undo();
    const last = await add(toaster, 'B', { action });
    await press('F6');
    expectFocus(part(last, 'action'));
    await press('Shift+Tab');
    expectFocus(part(first, 'dismiss'));
    await press('F6');
    expectFocus(inner);
    await press('F6', 'Enter');
    expectFocus(inner);
    await press('F6', 'Escape');
    expectFocus(inner);
    expect([action.runs, showing()]).to.deep.equal([1, []]);
  });

  it('hands the focus to another toast when its origin has gone', async () => {
    const { toaster, field } = await mountToaster();
    const first = await add(toaster, 'A');
    await add(toaster, 'B');
    await press('F6');
    field.remove();
    await press('Enter');
    expectFocus(part(first, 'dismiss'));
  });

  it('is reached and operated with a gamepad', async () => {
    const pad = simulatePad();
    const { toaster, start } = await mount(`<bare-spatial-nav gamepad>
      <button id="start">Start</button><bare-toaster id="toaster" placement="bottom-start"></bare-toaster></bare-spatial-nav>`);
    await pad.plug();
    start.focus();
    const action = undo();
    const toast = await add(toaster, 'Deleted.', { action });
    await pad.press('down');
    expectFocus(part(toast, 'action'));
    await pad.press('A');
    expect(action.runs).to.equal(1);
    expectFocus(start);
    await pad.plug(false);
  });

  itWithDevtools("is a landmark with named buttons, in the app's words", async () => {
    const { toaster } = await mountToaster();
    await add(toaster, 'Gelöscht.', { action: undo() });
    setTexts({ toasterLabel: 'Meldungen', toastDismiss: 'Schließen' });
    await settled();
    const nodes = [...(await accessibleNodes('region')), ...(await accessibleNodes('button'))];
    setTexts({ toasterLabel: undefined, toastDismiss: undefined });
    expect(nodes.map(({ name, description }) => [name, description])).to.have.deep.members([
      ['Meldungen', undefined],
      ['Undo', 'Gelöscht.'],
      ['Schließen', 'Gelöscht.'],
    ]);
  });
});

describe('toasts over a modal dialog', () => {
  useTheme();

  const content = '<button id="inside">OK</button>';
  const dialogs = {
    'the kit': `<bare-dialog id="dialog" label="Edit" closedby="any">${content}</bare-dialog>`,
    'the app': `<dialog id="dialog" aria-label="Edit">${content}</dialog>`,
  };
  const toasters = () => document.querySelectorAll('bare-toaster').length;

  for (const [owner, markup] of Object.entries(dialogs)) {
    it(`of ${owner} are heard, clicked and reached by keys, and leave it open`, async () => {
      const { root, toaster, dialog, inside } = await mountToaster('', '', markup);
      dialog.showModal();
      const action = undo();
      const first = await add(toaster, 'A', { action });
      const last = await add(toaster, 'B');
      await until(() => liveText(dialog.shadowRoot ?? dialog).includes('B'));
      await expectAxeClean(root);
      await press('F6');
      expectFocus(part(last, 'dismiss'));
      await press('Escape');
      await gone(last);
      expectFocus(inside);
      await click(part(first, 'action'));
      await gone(first);
      expect([action.runs, dialog.open, toasters()]).to.deep.equal([1, true, 1]);
    });

    it(`of ${owner} that comes and goes stay where they are, and are not announced again`, async () => {
      const { toaster, dialog, inside } = await mountToaster('', '', markup);
      const toast = await add(toaster, 'A');
      await spokenUpTo('A');
      const place = JSON.stringify(box(toast));
      const events = record(toast, 'opened closed');
      for (const change of [
        () => dialog.showModal(),
        () => dialog.close(),
        () => dialog.showModal(),
        () => dialog.remove(),
      ]) {
        change();
        if (dialog.open && dialog.isConnected) expectFocus(inside);
        await until(() => isOnTop(toast) && dialog.contains(toast) === (dialog.open && dialog.isConnected));
        expect([JSON.stringify(box(toast)), toast.getAnimations().length]).to.deep.equal([place, 0]);
      }
      toaster.add('B');
      expect([await spokenUpTo('B'), events, toasters()]).to.deep.equal([['A', 'B'], [], 1]);
    });
  }

  it('are heard only once a closing dialog has let go of the page', async () => {
    const { toaster, dialog } = await mountToaster('', '', dialogs['the kit']);
    addStyle('bare-dialog[closing]::part(dialog) { animation-duration: 60s }');
    dialog.show();
    toaster.add('Saved', stays);
    dialog.close();
    await gone(toaster.add('', { duration: 250 }));
    expect([spoken(), part(dialog, 'dialog').textContent]).to.deep.equal([[], '']);
    for (const animation of part(dialog, 'dialog').getAnimations()) animation.finish();
    await spokenUpTo('Saved');
  });

  it("leave the app's own in place, beside the others, and a click on one does not close the dialog", async () => {
    const { toaster, dialog, own } = await mountToaster(
      '',
      '<bare-toast id="own" open duration="0">Own</bare-toast>',
      dialogs['the kit'],
    );
    dialog.show();
    const toast = await add(toaster, 'Added');
    await until(() => box(toast).bottom <= box(own).top);
    await click(own);
    expectSame(own.parentNode, toaster);
    expect(dialog.open).to.equal(true);
  });

  it('follow nested dialogs, and outlive new content', async () => {
    const { toaster, dialog, inner } = await mountToaster(
      '',
      '',
      '<bare-dialog id="dialog" label="A"><bare-dialog id="inner" label="B">B</bare-dialog></bare-dialog>',
    );
    const toast = await add(toaster, 'A');
    dialog.show();
    inner.show();
    await until(() => inner.contains(toast) && isOnTop(toast));
    inner.close();
    await until(() => !inner.contains(toast) && isOnTop(toast));
    dialog.textContent = 'New';
    await until(() => dialog.contains(toast) && isOnTop(toast));
  });

  it('give the focus back through a dialog that opened over a focused one', async () => {
    const { toaster, dialog, field } = await mountToaster('', '', dialogs['the kit']);
    const toast = await add(toaster, 'A');
    await press('F6');
    dialog.show();
    await nextFrame();
    toast.close();
    await gone(toast);
    dialog.close();
    await until(() => !dialog.closing);
    expectFocus(field);
  });

  itWithTouch('are tapped and swiped without moving a drawer', async () => {
    const { toaster, dialog } = await mountToaster('', '', dialogs['the kit']);
    Object.assign(dialog, { placement: 'start', open: true });
    const toast = await add(toaster, 'A');
    await swipe(part(toast, 'text'), -130);
    await gone(toast);
    const next = await add(toaster, 'B');
    await tap(part(next, 'dismiss'));
    await gone(next);
    expect(dialog.open).to.equal(true);
  });

  itExcept({ webkit: 'has no fullscreen under its driver' })('are operated in fullscreen', async () => {
    const { toaster, game, enter } = await mountToaster(
      '',
      '',
      '<div id="game"><button id="enter">Go</button></div>',
    );
    const toast = await add(toaster, 'A');
    enter.addEventListener('click', () => game.requestFullscreen());
    await click(enter);
    try {
      await until(() => game.contains(toast) && isOnTop(toast));
      toaster.add('B', stays);
      await spokenUpTo('B');
      expect(game.querySelector('[aria-live]').textContent).to.include('B');
    } finally {
      await document.exitFullscreen();
    }
    await until(() => toast.parentNode === toaster && isOnTop(toast));
  });
});
