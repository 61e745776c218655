import '../../../src/elements/scroll/scroll.define.ts';
import {
  click,
  expect,
  expectAxeClean,
  expectFocus,
  hover,
  itWithTouch,
  mount,
  mouseDown,
  mouseUp,
  nextFrame,
  part,
  pointIn,
  press,
  record,
  touchEnd,
  touchMove,
  touchStart,
  until,
  useTheme,
  wheel,
} from '../../support/index.js';

describe('bare-scroll', () => {
  useTheme();

  async function setUp(attributes = '', content = 'height: 1000px', style = 'height: 200px') {
    const page =
      await mount(`<input id="before" aria-label="Before"><style>#area::part(content) { padding: 0 }</style>
      <bare-scroll id="area" style="width: 200px; border: 0; ${style}" ${attributes}><div id="content" style="${content}">Text</div></bare-scroll>
      <input id="after" aria-label="After">`);
    await until(() => page.area.atTop || page.area.atBottom);
    const box = (name) => part(page.area, name).getBoundingClientRect();
    return { ...page, viewport: page.area.viewport, box };
  }

  it('follows a theme that lays it out by its states, without an error', async () => {
    const { area, content, box } = await setUp('', 'height: 100px');
    area.insertAdjacentHTML(
      'afterend',
      '<style>#area[overflow-y]::part(content) { padding: 100px 0 }</style>',
    );
    const errors = record(window, 'error', ({ message }) => message);
    content.style.height = '600px';
    await until(() => Math.round((box('thumb-y').height / box('scrollbar-y').height) * 100) === 25);
    await nextFrame();
    expect(errors).to.deep.equal([]);
  });

  const statesOf = (area) =>
    area
      .getAttributeNames()
      .filter((name) => /^(at|overflow)-/.test(name))
      .sort()
      .join(' ');

  it('scrolls by the wheel, also over its track, and says so', async () => {
    const { root, area, viewport } = await setUp('aria-label="Log"');
    const seen = record(area, 'scroll', () => area.scrolling);
    expect(statesOf(area)).to.equal('at-end at-start at-top overflow-y');
    // A browser's scrolling thread knows only of what has been painted.
    await nextFrame();
    await nextFrame();
    await wheel(area, 100);
    await until(() => viewport.scrollTop > 0 && !area.atTop && !area.scrolling);
    expect([new Set(seen), area.hovered]).to.deep.equal([new Set([true]), true]);
    const { scrollTop } = viewport;
    await wheel(part(area, 'scrollbar-y'), 100);
    await until(() => viewport.scrollTop > scrollTop);
    await expectAxeClean(root);
  });

  itWithTouch('scrolls by touch', async () => {
    const { area, viewport } = await setUp();
    await touchStart(pointIn(area, 0.5, 0.9));
    for (const y of [0.7, 0.4, 0.1]) await touchMove(pointIn(area, 0.5, y));
    await touchEnd();
    await until(() => viewport.scrollTop > 50);
  });

  it('scrolls by keyboard alone, and is no tab stop without overflow', async () => {
    const { area, viewport, content, before, after } = await setUp();
    before.focus();
    await press('Tab', 'End');
    expectFocus(viewport);
    await until(() => area.atBottom);
    content.style.height = '50px';
    await until(() => !area.overflowY);
    before.focus();
    await press('Tab');
    expectFocus(after);
    expect(part(area, 'scrollbar-y').checkVisibility()).to.equal(false);
  });

  it("sizes its thumb to any change of the content or the viewport, down to the theme's minimum", async () => {
    const { area, content, box } = await setUp('', undefined, 'max-height: 200px');
    for (const [element, property, value, height] of [
      [content, 'height', '1000px', 40],
      [content, 'height', '400px', 100],
      [area, 'maxHeight', '100px', 25],
      [content, 'height', '90000px', 24],
    ]) {
      element.style[property] = value;
      await until(() => Math.abs(box('thumb-y').height - height) < 0.5);
    }
    area.viewport.scrollTop = 1e6;
    await until(() => Math.abs(box('thumb-y').bottom - box('scrollbar-y').bottom) < 0.5);
  });

  for (const [style, length] of [
    ['', 1000],
    ['', 50200],
    ['scale: 0.5', 1000],
  ]) {
    it(`keeps the thumb under the pointer over ${length}px ${style}`, async () => {
      const { area, viewport, before, box } = await setUp(
        '',
        `height: ${length}px`,
        `height: 200px; ${style}`,
      );
      const [x, y] = pointIn(part(area, 'thumb-y')).map(Math.round);
      const travel = box('scrollbar-y').height - box('thumb-y').height;
      before.focus();
      await mouseDown([x, y]);
      await hover([x + 100, y + travel / 2]);
      expect(area.dragging).to.equal(true);
      expect(viewport.scrollTop / (length - 200)).to.be.closeTo(0.5, 0.005);
      await hover([x, y + travel + 50]);
      await mouseUp();
      await until(() => area.atBottom && !area.dragging);
      expectFocus(before);
    });
  }

  it('moves one page for a click on the track', async () => {
    const { area, viewport } = await setUp();
    for (const [y, expected] of [
      [0.95, 200],
      [0.95, 400],
      [0.05, 200],
    ]) {
      await click(pointIn(part(area, 'scrollbar-y'), 0.5, y));
      await until(() => viewport.scrollTop === expected);
    }
  });

  it('starts at the right, right-to-left, and tracks the negative offset', async () => {
    const { area, viewport, box } = await setUp(
      'orientation="horizontal" dir="rtl"',
      'width: 1000px; height: 1000px',
    );
    expect(statesOf(area)).to.equal('at-bottom at-start at-top overflow-x');
    expect(box('thumb-x').right).to.be.closeTo(box('scrollbar-x').right, 0.5);
    const [x, y] = pointIn(part(area, 'thumb-x'));
    await mouseDown([x, y]);
    await hover([x - 80, y]);
    await mouseUp();
    expect(viewport.scrollLeft).to.be.closeTo(-400, 1);
    await click(pointIn(part(area, 'scrollbar-x'), 0.02));
    await until(() => Math.abs(viewport.scrollLeft + 600) < 1);
    viewport.scrollLeft = -800;
    await until(() => area.atEnd);
    expect(box('thumb-x').left).to.be.closeTo(box('scrollbar-x').left, 0.5);
  });

  it('has a corner only while both axes overflow, and follows a change of width', async () => {
    const { area, content } = await setUp('orientation="both"');
    expect(part(area, 'corner').checkVisibility()).to.equal(false);
    content.style.width = '600px';
    await until(() => area.overflowX);
    expect(part(area, 'corner').checkVisibility()).to.equal(true);
    area.orientation = 'vertical';
    await until(() => !area.overflowX);
  });

  it('sticks to the end until the user scrolls away, and again on their return', async () => {
    const { area, viewport, content } = await setUp('stick-to-end');
    const growTo = async (height) => {
      content.style.height = `${height}px`;
      await nextFrame();
      await nextFrame();
      return viewport.scrollTop;
    };
    expect([viewport.scrollTop, await growTo(1200)]).to.deep.equal([800, 1000]);
    await click(pointIn(part(area, 'scrollbar-y'), 0.5, 0.1));
    await until(() => !area.atBottom);
    expect(await growTo(1400)).to.equal(800);
    viewport.scrollTop = 1200;
    await until(() => area.atBottom);
    expect(await growTo(1500)).to.equal(1300);
  });

  it('stays at the end when old lines go as new ones come, and after a move', async () => {
    const { root, area, content } = await setUp('stick-to-end', '');
    content.innerHTML = '<div>Line</div>'.repeat(60);
    await until(() => area.overflowY && area.atBottom && !area.scrolling);
    for (const change of [() => content.append(content.firstChild), () => root.append(area)]) {
      change();
      await nextFrame();
      await nextFrame();
      expect(area.atBottom, `${change}`).to.equal(true);
    }
  });

  for (const [parent, own] of [
    ['display: flex; flex-direction: column; max-height: 200px', ''],
    ['display: flex; flex-direction: column; height: 200px', 'flex: 1'],
    ['display: grid; grid-template: 1fr / 1fr; height: 200px', ''],
    ['height: 400px', 'max-height: 50%'],
    ['', 'display: block; max-height: 200px'],
  ]) {
    it(`takes its size as a native scroller does, with "${own}" in "${parent}"`, async () => {
      const { area } = await mount(`<div style="width: 300px; ${parent}">
      <bare-scroll id="area" orientation="both" style="border: 0; ${own}"><div style="width: 900px; height: 900px"></div></bare-scroll></div>`);
      expect([area.viewport.offsetWidth, area.viewport.offsetHeight]).to.deep.equal([300, 200]);
    });
  }

  it('renders nothing through Lit as it scrolls, and works after a move', async () => {
    const { root, area, viewport, content } = await setUp();
    let renders = 0;
    area.addController({ hostUpdate: () => renders++ });
    viewport.scrollTop = 800;
    await until(() => area.atBottom && !area.scrolling);
    expect(renders).to.equal(0);
    root.append(area);
    content.style.height = '10px';
    await until(() => !area.overflowY);
  });
});
