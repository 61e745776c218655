// One suite for both modes. Each has a file of its own, since WebKit allows a page 100 writes to its history
// in 10 seconds.

import { click, expect, expectFocus, expectSame, nextFrame, record, until } from '../../support/index.js';
import { address, mountRouter, startAt } from './support.js';

const tall = '<div style="height: 3000px"></div>';
const target = () => document.querySelector(':target');
const isAtTop = (element) => Math.abs(element.getBoundingClientRect().top) < 2;

export function describeFragments(mode, prefix) {
  const setUp = (help, href = `${prefix}/help#t`) =>
    mountRouter(
      `<bare-route name="home" path="/">${tall}</bare-route><bare-route id="view" name="help">${help}</bare-route>`,
      `mode="${mode}"`,
      `<a id="link" href="${href}" style="position: fixed; right: 60px">Go</a>`,
    );

  describe(`bare-router: fragments in ${mode} mode`, () => {
    startAt('/');

    it('reveals and targets an element, in one entry and one navigation', async () => {
      const { router, link, details, box, t, events } = await setUp(
        `${tall}<details id="details"><summary>More</summary><div id="box" hidden="until-found"><p id="t">Text</p></div></details>${tall}`,
      );
      const heard = [record(box, 'beforematch'), record(window, 'hashchange')];
      events.length = 0;
      await click(link);
      await until(() => target() === t && isAtTop(t));
      expect([details.open, box.hidden, link.ariaCurrent]).to.deep.equal([true, false, 'page']);
      expect(address()).to.equal(mode === 'hash' ? '/#/help#t' : '/help#t');
      expect(history.state).to.have.property('bare-router');
      expectFocus(t);
      await nextFrame();
      expect([events, ...heard]).to.deep.equal([['pageunload home', 'pageload help'], ['beforematch'], []]);
      router.back();
      await until(() => router.current.name === 'home' && !target());
      expect(link.ariaCurrent).to.equal(null);
    });

    it('targets again on Back, and keeps the scroll position, the focus and the way forward', async () => {
      const { router, view } = await setUp(`<template>${tall}<p id="t">Text</p>${tall}</template>`);
      await router.navigate('/help#t');
      scrollTo(0, 500);
      await router.navigate('home');
      router.back();
      await until(() => target()?.id === 't');
      await nextFrame();
      expect(scrollY).to.equal(500);
      expectFocus(view);
      router.forward();
      await until(() => router.current.name === 'home');
    });

    it('keeps its target after a refused Back, and drops it with the fragment', async () => {
      const { router, t } = await setUp('<p id="t">Text</p>');
      await router.navigate('/help#t');
      const moves = record(window, 'popstate');
      router.addEventListener('beforenavigate', (event) => event.preventDefault(), { once: true });
      router.back();
      await until(() => moves.length >= 2 && target() === t);
      await router.navigate('/help');
      expectSame(target(), null);
      expect(address()).to.match(/\/help$/);
    });

    it('finds a named anchor, also with a new query, and marks the link only at its fragment', async () => {
      const { router, link, view } = await setUp(`${tall}<a name="é">Text</a>${tall}`, `${prefix}/help#é`);
      await router.navigate('help');
      expect(link.ariaCurrent).to.equal(null);
      await router.navigate('?a=1#é');
      expectSame(target(), view.querySelector('a'));
      expect([isAtTop(target()), link.ariaCurrent]).to.deep.equal([true, 'page']);
    });

    for (const href of ['#TOP', '#']) {
      it(`goes to the top for ${href}`, async () => {
        const { link } = await setUp('', href);
        scrollTo(0, 2000);
        await click(link);
        await until(() => scrollY === 0);
        expect(link.ariaCurrent).to.equal(null);
      });
    }
  });
}
