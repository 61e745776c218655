import '../../../src/elements/scroll/scroll.define.ts';
import {
  click,
  drag,
  expect,
  itWithTouch,
  mount,
  nextFrame,
  part,
  pointIn,
  tap,
  touchEnd,
  touchMove,
  touchStart,
  until,
} from '../../support/index.js';

async function setUp({
  attributes = '',
  host = '',
  viewport = '',
  content = '<div id="content" style="height: 1000px"></div>',
}) {
  const page = await mount(`<style>#area::part(viewport) { ${viewport} }</style>
    <bare-scroll id="area" style="width: 200px; height: 200px; ${host}" ${attributes}>${content}</bare-scroll>
    <div style="height: 3000px"></div>`);
  await until(() => page.area.atTop || page.area.atBottom);
  return { ...page, box: (name) => part(page.area, name).getBoundingClientRect() };
}

describe('bare-scroll: layout', () => {
  it('scrolls and clips an absolute child', async () => {
    const { area, pin } = await setUp({
      content: '<div id="pin" style="position: absolute; top: 500px; width: 50px; height: 50px"></div>',
    });
    expect([area.overflowY, document.elementFromPoint(...pointIn(pin)) === pin]).to.deep.equal([true, false]);
    area.viewport.scrollTop = 350;
    expect(pin.getBoundingClientRect().bottom).to.equal(area.getBoundingClientRect().bottom);
  });

  const flex = (direction) => `display: flex; flex-direction: ${direction}`;
  for (const [host, viewport, side, state, endSide] of [
    ['', flex('column-reverse'), 'bottom', 'atBottom', 'bottom'],
    ['', flex('row-reverse'), 'right', 'atEnd', 'right'],
    ['direction: rtl', '', 'right', 'atStart', 'left'],
    ['direction: rtl', flex('row-reverse'), 'left', 'atEnd', 'left'],
    ['writing-mode: vertical-rl', '', 'right', 'atStart', 'left'],
    ['writing-mode: vertical-lr; direction: rtl', '', 'left', 'atStart', 'right'],
    ['writing-mode: vertical-rl; direction: rtl', '', 'bottom', 'atBottom', 'bottom'],
  ]) {
    const isY = side === 'bottom';
    const [axis, size] = isY ? ['y', 'height'] : ['x', 'width'];
    const layout = (attributes = '') => ({
      host,
      viewport,
      attributes: `${attributes} orientation="${isY ? 'vertical' : 'horizontal'}"`,
      content: `<div id="content" style="width: 100px; height: 100px; ${size}: 1000px"></div>`,
    });
    const scrolled = (area) => Math.round(Math.abs(area.viewport[isY ? 'scrollTop' : 'scrollLeft']));

    it(`starts at the ${side}, drags and pages with "${host}" and "${viewport}"`, async () => {
      const { area, box } = await setUp(layout());
      const thumbOffset = () => Math.round(Math.abs(box(`thumb-${axis}`)[side] - box('viewport')[side]));
      expect([area[state], thumbOffset(), box(`scrollbar-${axis}`)[size]]).to.deep.equal([true, 0, 200]);
      const [x, y] = pointIn(part(area, `thumb-${axis}`));
      await drag([x, y], isY ? [x, y - 80] : [x + (side === 'left' ? 80 : -80), y]);
      await until(() => scrolled(area) === 400 && thumbOffset() === 80 && !area[state]);
      const far = side === 'left' ? 0.95 : 0.05;
      await click(pointIn(part(area, `scrollbar-${axis}`), ...(isY ? [0.5, far] : [far, 0.5])));
      await until(() => scrolled(area) === 600);
    });

    it(`sticks to the ${endSide} until the user leaves, with "${host}" and "${viewport}"`, async () => {
      const { area, content, box } = await setUp(layout('stick-to-end'));
      const hidden = () =>
        Math.round(Math.abs(content.getBoundingClientRect()[endSide] - box('viewport')[endSide]));
      const growTo = async (length) => {
        content.style[size] = `${length}px`;
        await until(() => Math.abs(box(`thumb-${axis}`)[size] - 40000 / length) < 0.5);
      };
      await growTo(1500);
      expect(hidden()).to.equal(0);
      await click(pointIn(part(area, `scrollbar-${axis}`)));
      await until(() => hidden() === 200 && !(isY ? area.atBottom : area.atEnd));
      await growTo(2000);
      expect(hidden()).to.be.at.least(200);
    });
  }

  it('follows a change of direction further out', async () => {
    const { root, box } = await setUp({
      attributes: 'orientation="horizontal"',
      content: '<div style="width: 1000px; height: 9px"></div>',
    });
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    root.style.direction = 'rtl';
    await until(() => Math.abs(box('thumb-x').right - box('viewport').right) < 0.5);
  });

  for (const style of ['height: 100px', 'position: absolute']) {
    it(`sees what spills out of a child with ${style}, and sticks to its end`, async () => {
      const { area, content } = await setUp({
        attributes: 'stick-to-end',
        content: `<div id="content" style="${style}"></div>`,
      });
      await nextFrame();
      content.innerHTML = '<div style="width: 9px; height: 600px"></div>';
      await until(() => area.overflowY && area.viewport.scrollTop === 400 && !area.scrolling);
      content.firstChild.style.height = '700px';
      await until(() => area.viewport.scrollTop === 500);
      content.replaceChildren();
      await until(() => !area.overflowY);
    });
  }
});

describe('bare-scroll: touch', () => {
  async function swipeUp([x, y]) {
    // A browser's scrolling thread knows only of what has been painted.
    await nextFrame();
    await nextFrame();
    await touchStart([x, y]);
    for (const step of [30, 60, 90, 120]) await touchMove([x, y - step]);
    await touchEnd();
  }
  const wide = {
    attributes: 'orientation="horizontal"',
    content: '<div style="width: 1000px; height: 200px"></div>',
  };

  for (const [name, layout, target] of [
    ['content that fits', { content: 'Text' }, 'viewport'],
    ['content at its end', { attributes: 'stick-to-end' }, 'viewport'],
    ['content that scrolls sideways', wide, 'viewport'],
    ['a horizontal track', wide, 'scrollbar-x'],
    ['a horizontal thumb', wide, 'thumb-x'],
  ]) {
    itWithTouch(`scrolls the page for a swipe on ${name}`, async () => {
      const { area } = await setUp(layout);
      await swipeUp(pointIn(part(area, target), 0.5, 0.8));
      await until(() => scrollY > 50);
      expect(area.viewport.scrollLeft).to.equal(0);
      // A fling would run on into the next test.
      await tap([400, 300]);
    });
  }

  itWithTouch('scrolls the content for a swipe on the track', async () => {
    const { area } = await setUp({});
    await swipeUp(pointIn(part(area, 'scrollbar-y'), 0.5, 0.9));
    await until(() => area.viewport.scrollTop > 50 && area.viewport.scrollTop !== 200 && !area.scrolling);
  });

  itWithTouch('turns a page for a tap on the track, and drags by the thumb', async () => {
    const { area } = await setUp({});
    await tap(pointIn(part(area, 'scrollbar-y'), 0.5, 0.9));
    await until(() => area.viewport.scrollTop === 200 && !area.scrolling);
    const [x, y] = pointIn(part(area, 'thumb-y'));
    await touchStart([x, y]);
    await touchMove([x, y + 40]);
    await until(() => Math.round(area.viewport.scrollTop) === 400);
  });
});
