import '../../../src/elements/display/image.define.ts';
import {
  attach,
  expect,
  expectAxeClean,
  mount,
  part,
  record,
  settled,
  takeWarnings,
  until,
} from '../../support/index.js';

const picture = (width, height) =>
  Object.assign(document.createElement('canvas'), { width, height }).toDataURL();
const BROKEN = 'data:image/png,nothing';

async function setUp(attributes = '', content = '') {
  const page = await mount(
    `<bare-image id="image" src="${picture(40, 20)}" alt="Wolf" ${attributes}>${content}</bare-image>`,
  );
  await until(() => !page.image.loading);
  return { ...page, inner: part(page.image, 'image') };
}

function size(element) {
  const { width, height } = element.getBoundingClientRect();
  return [Math.round(width), Math.round(height)];
}

describe('bare-image', () => {
  for (const [attributes, expected] of [
    ['', [40, 20]],
    ['scale="2.5"', [100, 50]],
    ['style="width: 80px"', [80, 40]],
    ['style="height: 60px"', [120, 60]],
    ['scale="2" style="width: 30px; height: 30px"', [30, 30]],
    ['fit="exact" scale="3" flip-x', [120, 60]],
    ['fit=" EXACT " scale="0.5" dir="rtl"', [20, 10]],
  ]) {
    it(`has the right size with ${attributes || 'no attributes'}`, async () => {
      const { image, inner } = await setUp(attributes);
      expect(size(image)).to.deep.equal(expected);
      // By hit testing, since WebKit reports a zoomed element's rectangle in its own units.
      const { left, top, right, bottom } = image.getBoundingClientRect();
      const isDrawn = (point) => image.shadowRoot.elementFromPoint(...point) === inner;
      const points = [
        [left + 1, top + 1],
        [right - 1, bottom - 1],
        [right + 1, top + 1],
        [left + 1, bottom + 1],
      ];
      expect(points.map(isDrawn)).to.deep.equal([true, true, false, false]);
    });
  }

  it('takes no more room than it shows at a fractional pixel ratio', async () => {
    const real = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    window.devicePixelRatio = 1.25;
    try {
      const { root, image, inner } = await setUp('fit="exact" style="display: block"');
      root.style.cssText += 'overflow: auto; width: 50px; height: 50px';
      expect([size(image), size(inner), root.scrollWidth, root.scrollHeight]).to.deep.equal([
        [50, 16],
        [32, 16],
        50,
        50,
      ]);
    } finally {
      Object.defineProperty(window, 'devicePixelRatio', real);
    }
  });

  it('fits and flips', async () => {
    const { image, inner } = await setUp('flip-y');
    const style = getComputedStyle(inner);
    expect([style.objectFit, style.scale]).to.deep.equal(['contain', '1 -1']);
    Object.assign(image, { fit: 'stretch', flipX: true, flipY: false });
    await settled();
    expect([style.objectFit, style.scale]).to.deep.equal(['fill', '-1 1']);
    image.fit = 'cover';
    await settled();
    expect(style.objectFit).to.equal('cover');
  });

  it('falls back to the defaults for bad input', async () => {
    const { image } = await setUp('fit="snug" scale="-1"');
    expect([image.fit, size(image)]).to.deep.equal(['contain', [40, 20]]);
    expect(takeWarnings()).to.have.length(2);
  });

  it('shows its fallback while the image has failed, and recovers', async () => {
    const { root, image, inner, spare } = await setUp('', '<b id="spare" slot="fallback">?</b>');
    const state = () => [image.loading, image.error, inner.checkVisibility(), spare.checkVisibility()];
    const events = record(image, 'load error', ({ type }) => [type, ...state()]);
    await expectAxeClean(root);
    for (const src of [BROKEN, picture(5, 5)]) {
      image.src = src;
      expect(state()).to.deep.equal([true, false, true, false]);
      await until(() => !image.loading);
    }
    expect(events).to.deep.equal([
      ['error', false, true, false, true],
      ['load', false, false, true, false],
    ]);
    image.src = null;
    await settled();
    expect([image.loading, image.error, inner.hasAttribute('src')]).to.deep.equal([false, false, false]);
  });

  it('shows its alt text where it has no fallback', async () => {
    const { image, inner } = await setUp();
    expect(inner.alt).to.equal('Wolf');
    image.src = BROKEN;
    await until(() => image.error);
    expect([image.shadowRoot.textContent, size(image)[0] > 0]).to.deep.equal(['Wolf', true]);
  });

  it('works as a clone and after a move', async () => {
    const { image } = await setUp('fit="exact" scale="2"');
    const clone = attach(image.cloneNode(true));
    attach(image);
    await until(() => !clone.loading);
    expect([image.loading, size(image), size(clone)]).to.deep.equal([false, [80, 40], [80, 40]]);
  });
});
