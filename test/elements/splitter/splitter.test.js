import fc from 'fast-check';
import '../../../src/index.ts';
import {
  accessibleNodes,
  attach,
  click,
  drag,
  expect,
  expectAxeClean,
  expectFocus,
  hover,
  itWithDevtools,
  itWithOtherButtons,
  itWithTouch,
  mount,
  mouseDown,
  mouseUp,
  part,
  pointIn,
  press,
  record,
  takeWarnings,
  touchCancel,
  touchMove,
  touchStart,
  until,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const panes = '<button slot="start" id="first">First</button><button slot="end" id="second">Second</button>';

// The handle takes 8px, which leaves the panes 400px across and 200px down.
const markup = (more = '', content = panes, style = '') =>
  `<bare-splitter id="splitter" style="width: 408px; height: 208px; font-size: 16px; ${style}" ${more}>${content}</bare-splitter>`;

async function setUp(...given) {
  const page = await mount(markup(...given));
  const { root, splitter } = page;
  const events = record(root, 'valuechange input change', ({ type, detail }) =>
    detail ? `${detail.previous}>${detail.value} ${detail.reason} ${detail.final}` : type,
  );
  return { ...page, events, handle: part(splitter, 'handle') };
}

const sizes = (splitter, side = 'offsetWidth') => ['start', 'end'].map((name) => part(splitter, name)[side]);

function beside(element, right, down = 0) {
  const [x, y] = pointIn(element);
  return [x + right, y + down];
}

async function visit(splitter, ...keys) {
  const seen = [];
  splitter.focus();
  for (const key of keys) {
    await press(key);
    seen.push(splitter.value);
  }
  return seen;
}

describe('bare-splitter: layout and ARIA', () => {
  it('shares its room by its value, whatever the panes hold', async () => {
    const { splitter, events } = await setUp(
      '',
      '<div slot="start" style="width: 900px; height: 900px"></div>',
    );
    expect(sizes(splitter)).to.deep.equal([200, 200]);
    splitter.value = 25;
    expect(sizes(splitter)).to.deep.equal([100, 300]);
    splitter.orientation = 'vertical';
    expect([sizes(splitter, 'offsetHeight'), events]).to.deep.equal([[50, 150], []]);
  });

  it('has the position asked for when it is first shown, and so has a clone', async () => {
    const { splitter, handle } = await setUp('hidden value="30"');
    expect([splitter.value, handle.ariaValueNow]).to.deep.equal([30, '30']);
    splitter.hidden = false;
    for (const one of [splitter, attach(splitter.cloneNode(true))])
      expect(sizes(one)).to.deep.equal([120, 280]);
  });

  it('has a named separator that runs across the panes', async () => {
    const { root, splitter, handle } = await setUp('min="10" max="80"');
    const aria = () => [handle.ariaLabel, handle.ariaOrientation, handle.ariaValueMin, handle.ariaValueMax];
    expect(aria()).to.deep.equal(['Resize panes', 'vertical', '10', '80']);
    Object.assign(splitter, { label: 'Files', orientation: 'vertical' });
    expect(aria()).to.deep.equal(['Files', 'horizontal', '10', '80']);
    await expectAxeClean(root);
  });

  itWithDevtools('is in the accessibility tree with its value', async () => {
    await setUp('label="Files" value="30"');
    const [{ name, value, focusable }] = await accessibleNodes('separator');
    expect([name, value, focusable]).to.deep.equal(['Files', 30, true]);
  });

  it('keeps what was asked for, and shows a position within its limits for any numbers', async () => {
    const { splitter } = await setUp('value="90" max="60"');
    expect(splitter.value).to.equal(60);
    splitter.max = 100;
    expect(splitter.value).to.equal(90);
    const any = fc.oneof(fc.double({ min: -20, max: 120, noNaN: true }), fc.integer());
    const step = fc.oneof(fc.constant('any'), fc.double({ min: 0.001, max: 200, noNaN: true }));
    const property = fc.property(fc.record({ value: any, min: any, max: any, step }), (numbers) => {
      const { value } = Object.assign(splitter, numbers);
      const { ariaValueMin, ariaValueMax } = part(splitter, 'handle');
      expect(value).to.be.within(Math.max(ariaValueMin, 0), Math.min(ariaValueMax, 100));
      expect(sizes(splitter)[0]).to.be.closeTo(value * 4, 1);
    });
    fc.assert(property, { seed: 14, numRuns: 100 });
  });

  it('warns of bad input, and falls back', async () => {
    const { splitter } = await setUp('value="half" step="0" orientation="round"');
    expect(takeWarnings()).to.have.length(3);
    expect([splitter.value, splitter.step, sizes(splitter)]).to.deep.equal([50, 'any', [200, 200]]);
  });

  it('warns of a child that is in neither slot', async () => {
    await mount(markup('', '<div>Left</div><div>Right</div>'));
    expect(takeWarnings()).to.deep.equal([
      '<bare-splitter slot>: a child shows only with slot="start" or slot="end".',
    ]);
  });

  it('takes a pane without room out of the tab order, and the focus out of it', async () => {
    const { splitter, handle, first } = await setUp();
    first.focus();
    splitter.value = 0;
    expectFocus(handle);
    first.focus();
    expectFocus(handle);
    splitter.value = 20;
    await press('Shift+Tab');
    expectFocus(first);
  });
});

describe('bare-splitter: keys', () => {
  it('moves along its own axis, further with Shift, and to its limits', async () => {
    const { splitter, events } = await setUp('min="20" max="80"');
    expect(
      await visit(
        splitter,
        'ArrowRight',
        'ArrowDown',
        'Shift+ArrowLeft',
        'Control+End',
        'End',
        'ArrowRight',
        'Home',
      ),
    ).to.deep.equal([51, 51, 41, 41, 80, 80, 20]);
    expect(events.slice(0, 3)).to.deep.equal(['50>51 keyboard true', 'input', 'change']);
    expect(events).to.have.length(4 * 3);
  });

  it('follows the writing direction, the orientation and the step', async () => {
    const { splitter } = await setUp('dir="rtl" step="5"');
    expect(await visit(splitter, 'ArrowLeft')).to.deep.equal([55]);
    splitter.orientation = 'vertical';
    expect(await visit(splitter, 'ArrowLeft', 'ArrowDown', 'ArrowUp')).to.deep.equal([55, 60, 55]);
  });

  it('collapses the first pane with Enter, and brings it back', async () => {
    const { splitter } = await setUp('value="0"');
    expect(await visit(splitter, 'Enter', 'ArrowLeft', 'Enter', 'Enter')).to.deep.equal([50, 49, 0, 49]);
  });

  it('leaves alone the keys in its panes, and cancelled ones', async () => {
    const { splitter, first, events } = await setUp();
    first.focus();
    await press('ArrowRight');
    splitter.addEventListener('keydown', (event) => event.preventDefault());
    await visit(splitter, 'ArrowRight');
    expect(events).to.deep.equal([]);
  });

  it('is moved and left with a gamepad', async () => {
    const pad = simulatePad();
    const { splitter, below } = await mount(
      `<bare-spatial-nav gamepad>${markup('', '')}<button id="below">Done</button></bare-spatial-nav>`,
    );
    await pad.plug();
    splitter.focus();
    await pad.press('A', 'right', 'down');
    await pad.plug(false);
    expect(splitter.value).to.equal(51);
    expectFocus(below);
  });
});

describe('bare-splitter: dragging', () => {
  it('proposes each position, then one that is final, and does not jump when grabbed', async () => {
    const { splitter, handle, events } = await setUp();
    const [x, y] = beside(handle, 3);
    await click([x, y]);
    expectFocus(handle);
    await mouseDown([x, y]);
    expect([splitter.hovered, splitter.dragging, events]).to.deep.equal([true, true, []]);
    await hover([x + 41, y]);
    await hover([x - 100, y + 200]);
    await mouseUp();
    expect(events).to.deep.equal([
      ...['50>60.25 pointer false', 'input', '60.25>25 pointer false', 'input'],
      ...['25>25 pointer true', 'change'],
    ]);
    expect([splitter.dragging, getSelection().toString()]).to.deep.equal([false, '']);
  });

  it('only proposes while controlled or refused', async () => {
    for (const more of ['controlled', '']) {
      const { root, splitter, handle, events } = await setUp(more);
      if (!more) root.addEventListener('valuechange', (event) => event.preventDefault());
      await drag(handle, beside(handle, 40));
      expect([splitter.value, events]).to.deep.equal([50, ['50>60 pointer false', '50>60 pointer true']]);
      root.remove();
    }
  });

  for (const [name, more, style, right, down, value] of [
    ['to its limit', 'max="70"', '', 300, 0, 70],
    ['by steps', 'step="10"', '', 50, 0, 60],
    ['right-to-left', 'dir="rtl"', '', 40, 0, 40],
    ['when stacked', 'orientation="vertical"', '', 0, 40, 70],
    ['when scaled', '', 'scale: 0.5', 40, 0, 70],
    ['when rotated', '', 'rotate: 90deg', 0, 40, 60],
    ['when zoomed', '', 'zoom: 1.25', 50, 0, 60],
  ]) {
    it(`follows the pointer ${name}`, async () => {
      const { splitter, handle } = await setUp(more, panes, style);
      // WebKit's rectangles leave the zoom out.
      const zoom = splitter.currentCSSZoom ? 1 : Number(getComputedStyle(splitter).zoom);
      const [x, y] = pointIn(handle).map((length) => length * zoom);
      await drag([x, y], [x + right, y + down]);
      expect(splitter.value).to.be.closeTo(value, 0.2);
    });
  }

  it('goes on over an iframe, and ends when released there', async () => {
    const { splitter, handle, frame, events } = await setUp(
      '',
      '<iframe id="frame" slot="end" title="Preview" style="display: block; width: 100%; height: 100%; border: 0"></iframe>',
    );
    await click(frame);
    await drag(handle, beside(handle, 80), beside(handle, 160));
    expect([splitter.value, splitter.dragging, events.at(-1)]).to.deep.equal([90, false, 'change']);
  });

  it('is on its own inside another, and binds only its own value to a model', async () => {
    const nested =
      '<bare-splitter id="inner" slot="end" orientation="vertical" model="b" style="height: 100%"></bare-splitter>';
    const { scope, splitter, inner } = await mount(
      `<bare-scope id="scope" state='{"a": 30, "b": 20}'>${markup('model="a"', nested)}</bare-scope>`,
    );
    await drag(part(inner, 'handle'), beside(part(inner, 'handle'), 40, 40));
    await press('ArrowDown', 'ArrowRight');
    expect([splitter.value, inner.value, scope.store.get('a'), scope.store.get('b')]).to.deep.equal([
      30, 41, 30, 41,
    ]);
  });

  itWithTouch('follows a finger, and ends when that is cancelled', async () => {
    const { splitter, handle, events } = await setUp();
    const target = beside(handle, 80, 30);
    await touchStart(handle);
    await touchMove(target);
    await until(() => splitter.value === 70);
    await touchCancel();
    await until(() => !splitter.dragging);
    expect([splitter.hovered, events.at(-1)]).to.deep.equal([false, 'change']);
  });

  itWithOtherButtons('is not dragged by another mouse button', async () => {
    const { splitter, handle } = await setUp();
    await mouseDown(handle, 'middle');
    expect(splitter.dragging).to.equal(false);
  });

  for (const [name, stop] of [
    ['removed', (splitter) => splitter.remove()],
    ['disabled', (splitter) => (splitter.disabled = true)],
  ]) {
    it(`ends a drag once when it is ${name}`, async () => {
      const { splitter, handle } = await setUp();
      const finals = record(splitter, 'valuechange', ({ detail }) => detail.final);
      const further = beside(handle, 80);
      await mouseDown(handle);
      await hover(beside(handle, 40));
      stop(splitter);
      await hover(further);
      await mouseUp();
      expect([splitter.value, splitter.dragging, finals]).to.deep.equal([60, false, [false, true]]);
    });
  }

  for (const kind of ['disabled', 'interaction-disabled']) {
    it(`takes no input while ${kind}`, async () => {
      const { splitter, handle, first, second, events } = await setUp(kind);
      await drag(handle, beside(handle, 40));
      first.focus();
      await press('Tab', 'ArrowRight');
      expectFocus(kind === 'disabled' ? second : handle);
      expect([events, handle.ariaDisabled, splitter.hovered]).to.deep.equal([[], 'true', false]);
    });
  }
});
