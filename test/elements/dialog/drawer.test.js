import '../../../src/index.ts';
import {
  click,
  drag,
  expect,
  itExcept,
  itWithTouch,
  mount,
  nextFrame,
  part,
  pointIn,
  record,
  settled,
  takeWarnings,
  touchCancel,
  touchEnd,
  touchMove,
  until,
  useTheme,
} from '../../support/index.js';
import { push, swipe, swipeOf, timedSwipe } from './swipes.js';

async function mountDrawer(attributes, content = '') {
  const found = await mount(`<bare-dialog id="drawer" label="Menu" open ${attributes}>
    <p id="text" style="width: 270px; height: 200px">Some words to select</p>${content}</bare-dialog>`);
  const box = part(found.drawer, 'dialog');
  await until(() => box.getAnimations().length === 0);
  return { ...found, box, proposals: record(found.drawer, 'openchange', ({ detail }) => detail) };
}

function touchedSides(box) {
  const { top, right, bottom, left } = box.getBoundingClientRect();
  const gaps = { top, right: innerWidth - right, bottom: innerHeight - bottom, left };
  return Object.keys(gaps)
    .filter((side) => Math.abs(gaps[side]) < 1)
    .join(' ');
}

const edges = [
  ['placement="start"', 'top bottom left', [-130, 0]],
  ['placement="end"', 'top right bottom', [130, 0]],
  ['placement="start" dir="rtl"', 'top right bottom', [130, 0]],
  ['placement="END" dir="rtl"', 'top bottom left', [-130, 0]],
  ['placement="top"', 'top right left', [0, -100]],
  ['placement="bottom"', 'right bottom left', [0, 100]],
];

function itLiesAtItsEdge() {
  it('lies along its edge, modal or not', async () => {
    for (const [attributes, sides] of edges) {
      for (const mode of ['', 'non-modal']) {
        const { root, box } = await mountDrawer(`${attributes} ${mode}`);
        expect(touchedSides(box), `${attributes} ${mode}`).to.equal(sides);
        root.remove();
      }
    }
  });
}

describe('a drawer under a theme', () => {
  useTheme();
  itLiesAtItsEdge();

  itWithTouch('springs back when the app refuses', async () => {
    const { drawer, box, text, proposals } = await mountDrawer('placement="start" controlled');
    await swipe(text, -130);
    await until(() => proposals.length === 1 && box.getBoundingClientRect().left === 0);
    expect([drawer.open, swipeOf(box)]).to.deep.equal([true, '']);
  });
});

describe('a drawer', () => {
  itLiesAtItsEdge();

  it('follows `placement` while open, and is a plain dialog for an unknown one', async () => {
    const { drawer, box } = await mountDrawer('placement="start"');
    drawer.placement = 'bottom';
    expect(touchedSides(box)).to.equal('right bottom left');
    drawer.placement = 'sideways';
    expect([touchedSides(box), takeWarnings().length]).to.deep.equal(['', 1]);
  });

  for (const [attributes, , [dx, dy]] of edges) {
    itWithTouch(`with ${attributes} follows a finger toward its edge, and closes`, async () => {
      const { drawer, box, proposals } = await mountDrawer(attributes);
      const before = box.getBoundingClientRect();
      await push(box, -dx, -dy);
      expect(swipeOf(box)).to.equal('');
      await touchEnd();
      await push(box, dx, dy);
      const { x, y } = box.getBoundingClientRect();
      expect([swipeOf(box), x - before.x, y - before.y]).to.deep.equal([`${Math.abs(dx + dy)}px`, dx, dy]);
      await touchEnd();
      await until(() => !drawer.open);
      expect([proposals, swipeOf(box)]).to.deep.equal([[{ open: false, reason: 'pointer' }], '']);
    });
  }

  itWithTouch('closes for a short swipe only if it is quick', async () => {
    const { drawer, text } = await mountDrawer('placement="start"');
    await timedSwipe(text, -70, 900);
    await timedSwipe(text, -36, 50);
    expect(drawer.open).to.equal(true);
    await timedSwipe(text, -70, 100);
    await until(() => !drawer.open);
  });

  itWithTouch('stays when the finger comes back or is cancelled', async () => {
    const { box, text, proposals } = await mountDrawer('placement="start"');
    const [x, y] = pointIn(text);
    await push(text, -120);
    await touchMove([x + 40, y]);
    await until(() => swipeOf(box) === '0px');
    await touchEnd();
    await push(text, -120);
    await touchCancel();
    await until(() => swipeOf(box) === '');
    expect(proposals).to.deep.equal([]);
  });

  itWithTouch('does not move without a placement, or with closedby="none"', async () => {
    for (const attributes of ['', 'placement="start" closedby="none"']) {
      const { root, box, text, proposals } = await mountDrawer(attributes);
      await push(text, -120);
      expect(swipeOf(box)).to.equal('');
      await touchEnd();
      expect(proposals).to.deep.equal([]);
      root.remove();
    }
  });

  const tall = '<div style="flex: none; height: 900px"></div>';
  const list = (style = '') => `<div id="x" style="height: 200px; overflow: auto; ${style}">${tall}</div>`;
  const row = '<div id="x" style="width: 270px; overflow: auto"><p style="width: 900px">Wide</p></div>';
  const others = {
    'a list that is scrolled': ['bottom', list(), [0, 90], (x) => (x.scrollTop = 300)],
    'a list with more to come': ['top', list(), [0, -90]],
    'a reversed list': ['bottom', list('display: flex; flex-direction: column-reverse'), [0, 90]],
    'a list across the swipe': ['start', list(), [-20, -90]],
    'a row': ['start', row, [-120, 0]],
    'a slider': ['start', '<bare-slider id="x" value="50" style="width: 270px"></bare-slider>', [-120, 0]],
    'a native slider': ['start', '<input id="x" type="range" style="width: 270px">', [-120, 0]],
  };
  for (const [name, [placement, content, [dx, dy], prepare]] of Object.entries(others)) {
    itWithTouch(`leaves the finger to ${name}`, async () => {
      const { box, x, proposals } = await mountDrawer(`placement="${placement}"`, content);
      prepare?.(x);
      await nextFrame();
      const state = () => `${x.value} ${x.scrollTop} ${x.scrollLeft}`;
      const before = state();
      await push(x, dx, dy);
      await until(() => state() !== before);
      expect(swipeOf(box)).to.equal('');
      await touchEnd();
      expect(proposals).to.deep.equal([]);
    });
  }

  itWithTouch('leaves the finger to the thumb of a scrollbar', async () => {
    const { box, x } = await mountDrawer(
      'placement="bottom"',
      `<bare-scroll id="x" style="height: 200px">${tall}</bare-scroll>`,
    );
    await until(() => x.hasAttribute('overflow-y'));
    await push(part(x, 'thumb-y'), 0, 90);
    await until(() => x.viewport.scrollTop > 0);
    expect(swipeOf(box)).to.equal('');
  });

  itWithTouch('is swiped from a list that can scroll no further', async () => {
    const { drawer, x } = await mountDrawer('placement="bottom"', list());
    await swipe(pointIn(x, 0.5, 0.1), 0, 150);
    await until(() => !drawer.open);
  });

  itWithTouch('stays under a selection, and under a dialog of its own', async () => {
    const { box, text, inner } = await mountDrawer(
      'placement="start"',
      '<bare-dialog id="inner" label="Sure?">Are you sure?</bare-dialog>',
    );
    getSelection().selectAllChildren(text);
    await push(text, -120);
    expect(swipeOf(box)).to.equal('');
    await touchEnd();
    getSelection().removeAllRanges();
    inner.show();
    await push(part(inner, 'dialog'), -120);
    expect(swipeOf(box)).to.equal('');
  });

  it('lets a mouse select its text', async () => {
    const { text, proposals } = await mountDrawer('placement="start"');
    await drag(pointIn(text, 0.9, 0.04), pointIn(text, 0.4, 0.04), pointIn(text, 0.01, 0.04));
    expect(String(getSelection())).to.include('words');
    expect(proposals).to.deep.equal([]);
  });
});

describe('pointer lock', () => {
  const itWithLock = itExcept({
    firefox: 'grants no pointer lock under its driver',
    webkit: 'grants no pointer lock under its driver',
  });

  async function mountGame() {
    const found = await mount(`<div id="game"></div>
      <bare-dialog id="pause" label="Pause"><bare-dialog id="sure" label="Sure?">Sure?</bare-dialog></bare-dialog>
      <bare-dialog id="map" label="Map">Map</bare-dialog>`);
    const shadow = found.game.attachShadow({ mode: 'open' });
    const canvas = shadow.appendChild(document.createElement('canvas'));
    const isLocked = () => shadow.pointerLockElement === canvas;
    canvas.addEventListener('click', () => canvas.requestPointerLock());
    await click(canvas);
    await until(isLocked);
    const requests = [];
    canvas.requestPointerLock = () => {
      requests.push(Element.prototype.requestPointerLock.call(canvas));
      return requests.at(-1);
    };
    return { ...found, canvas, isLocked, requests };
  }

  afterEach(async () => {
    document.exitPointerLock?.();
    await until(() => !document.pointerLockElement);
  });

  itWithLock('is released by a modal dialog, and is back when the last one has closed', async () => {
    const { pause, sure, isLocked, requests } = await mountGame();
    pause.show();
    await until(() => !isLocked());
    sure.show();
    sure.close();
    await settled();
    expect(requests).to.have.length(0);
    pause.close();
    await until(isLocked);
  });

  itWithLock('passes from one dialog to the next', async () => {
    const { pause, map, isLocked, requests } = await mountGame();
    pause.show();
    await until(() => !isLocked());
    pause.close();
    map.show();
    await requests[0];
    await until(() => !isLocked());
    map.close();
    await until(isLocked);
  });

  itWithLock('is left alone by a non-modal dialog, and a refusal is silent', async () => {
    const { pause, map, canvas, isLocked, requests } = await mountGame();
    map.open = map.nonModal = true;
    await nextFrame();
    expect(isLocked()).to.equal(true);
    pause.show();
    await until(() => !isLocked());
    canvas.remove();
    pause.close();
    // An unhandled rejection would fail the test.
    await nextFrame();
    expect(requests).to.have.length(1);
  });
});
