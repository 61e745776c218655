import { click, expect, expectFocus, focused, itExcept, until } from '../../support/index.js';
import { button, setUp, text } from './support.js';

const page = document.scrollingElement;
const isAtEnd = (box) => box.scrollHeight - box.clientHeight - box.scrollTop < 1;
const long = () => text(innerHeight + 300);
const boxOf = (element) => element.getBoundingClientRect();

for (const device of ['keyboard', 'gamepad']) {
  describe(`bare-spatial-nav: reading by ${device}`, () => {
    it('scrolls a page with nothing to focus', async () => {
      const { repeat } = await setUp(long(), device);
      expect(await repeat('down', () => isAtEnd(page))).to.equal(80);
      await repeat('up', () => page.scrollTop === 0);
    });

    it('scrolls through the text between two controls, and after the last', async () => {
      const { a, b, repeat } = await setUp(button('a') + long() + button('b') + text(300), device);
      a.focus();
      expect(await repeat('down', () => focused() === b)).to.be.within(1, 80);
      expect(boxOf(b).bottom).to.be.at.most(innerHeight);
      await repeat('down', () => isAtEnd(page));
      expectFocus(b);
      expect(await repeat('up', () => focused() === a)).to.be.within(1, 80);
    });

    it('starts with the text, where the first control is out of sight', async () => {
      const { a, repeat } = await setUp(long() + button('a'), device);
      expect(await repeat('down', () => focused() === a)).to.be.within(1, 80);
    });

    for (const [name, content] of Object.entries({
      'nothing to focus': text(400),
      'a control at its end': text(400) + button('inner'),
      'a control at its start': button('inner') + text(400),
    })) {
      it(`reads a native scroller with ${name}, and goes on below it`, async () => {
        const { a, b, box, inner, repeat } = await setUp(
          `${button('a')}<div id="box" style="height: 150px; overflow: auto">${content}</div>${button('b')}`,
          device,
        );
        a.focus();
        if (inner) expect(await repeat('down', () => focused() === inner, box)).to.be.below(box.clientHeight);
        expect(await repeat('down', () => focused() === b, box)).to.be.at.most(80);
        expect([isAtEnd(box), box.hasAttribute('tabindex')]).to.deep.equal([true, false]);
        await repeat('up', () => focused() === a);
        expect(box.scrollTop).to.equal(0);
      });
    }

    for (const [name, markup, open, scrollerOf] of [
      [
        'dialog',
        `<dialog id="layer" style="height: 150px">${text(400)}</dialog>`,
        (one) => one.showModal(),
        (one) => one,
      ],
      [
        'popover',
        `<div popover id="layer" style="height: 150px">${text(400)}</div>`,
        (one) => one.showPopover(),
        (one) => one,
      ],
      ...['bare-dialog', 'bare-popover'].map((tag) => [
        tag,
        `<style>#layer::part(dialog), #layer::part(panel) { height: 150px; overflow: auto }</style>
        <${tag} id="layer" for="a" aria-label="Terms">${text(400)}</${tag}>`,
        (one) => one.show(),
        (one) => one.shadowRoot.querySelector('[part~=dialog], [part~=panel]'),
      ]),
    ]) {
      it(`scrolls a ${name} with nothing to focus, and not the page`, async () => {
        const { a, layer, path, repeat } = await setUp(button('a') + markup + button('b') + long(), device);
        a.focus();
        open(layer);
        const scroller = await until(() => scrollerOf(layer)?.clientHeight && scrollerOf(layer));
        expect(await repeat('down', () => isAtEnd(scroller), scroller)).to.equal(80);
        if (device === 'keyboard') return;
        await path('down');
        expect(page.scrollTop).to.equal(0);
        await path('B');
        await until(() => !scroller.checkVisibility());
      });
    }

    for (const [position, frame] of [
      ['sticky', ''],
      ['fixed', ''],
      ['sticky', 'height: 250px; overflow: auto; padding: 5px'],
    ]) {
      it(`walks rows clear of a ${position} bar, and then reaches it (${frame || 'the page'})`, async () => {
        const rows = Array.from({ length: 60 }, (_, row) => button(`r${row}`, 'height: 40px')).join('');
        const { box, bar, top, r3, r4, path, repeat } = await setUp(
          `<div id="box" style="${frame}"><div id="bar" style="position: ${position}; top: 0; height: 50px">${button('top')}</div>${text(60)}${rows}</div>`,
          device,
        );
        const scroller = frame ? box : page;
        scroller.scrollTop = 100;
        scroller.scrollTop += boxOf(r4).top - boxOf(bar).bottom;
        r4.focus({ preventScroll: true });
        expect(await path('up')).to.equal('r3');
        expect(boxOf(r3).top).to.be.at.least(boxOf(bar).bottom);
        expect(await path('up up up')).to.equal('r2 r1 r0');
        await repeat('up', () => focused() === top);
        expect(await path('down')).to.equal('r0');
      });
    }

    it('reads on past a control that keeps up and down', async () => {
      const { count, repeat } = await setUp(`<input id="count" type="number">${long()}`, device);
      count.focus();
      await repeat('right', () => isAtEnd(page));
    });

    it('scrolls text that snaps', async () => {
      const slide = '<div style="height: 200px; scroll-snap-align: start">Text</div>';
      const { box, repeat } = await setUp(
        `<div id="box" style="height: 200px; overflow: auto; scroll-snap-type: y mandatory">${slide.repeat(3)}</div>`,
        device,
      );
      expect(await repeat('down', () => isAtEnd(box), box)).to.equal(200);
    });
  });
}

describe('bare-spatial-nav: what a pad scrolls', () => {
  it('leaves a page alone that does not scroll for the user', async () => {
    const { a, path } = await setUp(`<style>body { overflow: hidden }</style>${button('a')}${long()}`);
    a.focus();
    await path('down');
    expect(page.scrollTop).to.equal(0);
  });

  it('scrolls a frame of the same origin', async () => {
    const { frame, b, repeat } = await setUp(
      `<iframe id="frame" srcdoc='<!doctype html>${text(400)}'></iframe>${button('b')}`,
    );
    await until(() => frame.contentDocument.querySelector('div'));
    await repeat('down', () => focused() === b);
    expect(isAtEnd(frame.contentDocument.scrollingElement)).to.equal(true);
  });

  itExcept({ webkit: 'has no fullscreen under its driver' })(
    'stays within a fullscreen element',
    async () => {
      const { enter, stage, a, path, repeat } = await setUp(
        `${button('enter')}<div id="stage" style="overflow: auto">${button('a')}${text(screen.height + 200)}</div>${button('b')}`,
      );
      enter.addEventListener('click', () => stage.requestFullscreen());
      await click(enter);
      await until(() => document.fullscreenElement);
      try {
        await repeat('down', () => isAtEnd(stage));
        expect(await path('down')).to.equal('a');
        await repeat('up', () => stage.scrollTop === 0);
        await path('up');
        expectFocus(a);
      } finally {
        await document.exitFullscreen();
      }
    },
  );
});
