import {
  click,
  expect,
  expectFocus,
  focused,
  mount,
  nextFrame,
  outside,
  press,
  record,
  settled,
  until,
  wrap,
} from '../../support/index.js';
import { testsOf } from './except.js';

const names = ['Ash', 'Birch', 'Cedar', 'Elm'];

const within = (root, selector) =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? within(element.shadowRoot, selector) : []),
  ]);

/**
 * @param subject `enter` brings the user to the first item, `current` is the item that the keys are on, and `choose`
 * is the key that fires `event` for it. `box` and `one` replace the markup of the container and of an item, and
 * `listOf` is the items' parent if the container is not.
 */
export function describeContainer(subject) {
  const it = testsOf(subject);
  const { tag, item, attributes = '', listOf = (container) => container } = subject;
  const one = (name, content = name) =>
    subject.one?.(name, content) ?? `<${item} value="${name}">${content}</${item}>`;
  const items = (list = names) => list.map((name) => one(name)).join('');
  const box = (content, more = '') =>
    subject.box?.(content, more) ??
    `<${tag} id="container" aria-label="Trees" ${attributes} ${more}>${content}</${tag}>`;
  const page = (content) =>
    mount(`<input id="before" aria-label="Before">${content}<input id="after" aria-label="After">`);

  /** Ways in which an app puts the same four items into a container. */
  const arrangements = {
    'as children': (more) => page(box(items(), more)),
    'at any depth': (more) =>
      page(box(`<div>${one('Ash')}<p>${items(['Birch', 'Cedar'])}</p></div>${one('Elm')}`, more)),
    async 'in a shadow root'(more) {
      const outer = await page('<div id="host"></div>');
      return { ...outer, ...(await wrap(outer.host, box(items(), more))) };
    },
    async slotted(more) {
      const outer = await page(`<div id="host">${items()}</div>`);
      return { ...outer, ...(await wrap(outer.host, box('<slot></slot>', more))) };
    },
    async 'slotted through two components'(more) {
      const outer = await page(`<div id="host">${items()}</div>`);
      const { inner } = await wrap(outer.host, '<div id="inner"><slot></slot></div>');
      return { ...outer, ...(await wrap(inner, box('<slot></slot>', more))) };
    },
    async 'slotted late'(more) {
      const outer = await page(`<div id="host">${items()}</div>`);
      const inner = await wrap(outer.host, box('', more));
      listOf(inner.container).append(document.createElement('slot'));
      await settled();
      return { ...outer, ...inner };
    },
    async 'each in a component of its own'(more) {
      const outer = await page(`<div id="host">${names.map((name) => `<div>${name}</div>`).join('')}</div>`);
      const inner = await wrap(outer.host, box('<slot></slot>', more));
      for (const host of outer.host.children) await wrap(host, one(host.textContent, '<slot></slot>'));
      return { ...outer, ...inner };
    },
    async 'added one by one'(more) {
      const outer = await page(box('', more));
      for (const name of names.toReversed()) {
        listOf(outer.container).insertAdjacentHTML('afterbegin', one(name));
        await settled();
      }
      return outer;
    },
  };

  const current = () => subject.current(within(document, item))?.value;
  const named = (name) => within(document, `${item}[value=${name}]`)[0];
  /** What an app would remove or hide: the item, or its own component around it. */
  const outermost = (name) =>
    named(name).querySelector('slot') ? named(name).getRootNode().host : named(name);
  const reaches = (name) => until(() => current() === name);

  async function visit(...keys) {
    const seen = [];
    for (const key of keys) {
      await press(key);
      seen.push(current());
    }
    return seen;
  }

  for (const [arrangement, arrange] of Object.entries(arrangements)) {
    describe(`${tag} with its items ${arrangement}`, () => {
      async function start(...keys) {
        const parts = await arrange();
        await subject.enter(parts.container);
        await press(...keys);
        return parts;
      }

      it('moves through them in order, and chooses one', async () => {
        const { container } = await start();
        expect(current()).to.equal('Ash');
        const chosen = record(container, subject.event, ({ detail }) => detail.value);
        expect(await visit('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown')).to.deep.equal([
          'Birch',
          'Cedar',
          'Elm',
          subject.wraps ? 'Ash' : 'Elm',
        ]);
        if (subject.ends) expect(await visit('Home', 'End', 'Home')).to.deep.equal(['Ash', 'Elm', 'Ash']);
        if (subject.typeahead) expect(await visit('c')).to.deep.equal(['Cedar']);
        const last = current();
        await press(subject.choose);
        expect(chosen.at(-1)).to.equal(last);
      });

      if (subject.hasValue) {
        it('applies its value, is disabled as one, and is one tab stop', async () => {
          const { container, before, after } = await arrange('value="Cedar"');
          expect([
            container.value,
            within(document, `${item}[checked]`).map(({ value }) => value),
          ]).to.deep.equal(['Cedar', ['Cedar']]);
          before.focus();
          await press('Tab');
          expectFocus(subject.roves ? named('Cedar') : container);
          await press('Tab');
          expectFocus(after);
          container.disabled = true;
          expect(within(document, `${item}[aria-disabled=true]`)).to.have.length(4);
        });
      }

      const losses = {
        removed: () => outermost('Birch').remove(),
        hidden: () => (outermost('Birch').hidden = true),
        'hidden by CSS': () => (outermost('Birch').style.display = 'none'),
        disabled: () => (named('Birch').disabled = true),
      };
      for (const [loss, lose] of Object.entries(losses)) {
        it(`goes on to the neighbour of the current item when that is ${loss}`, async () => {
          await start('ArrowDown');
          lose();
          await reaches('Cedar');
          expect(await visit('ArrowUp')).to.deep.equal(['Ash']);
        });
      }

      it('follows a new order, and stays on an item that is moved', async () => {
        await start('ArrowDown');
        outermost('Ash').before(outermost('Elm'));
        outermost('Elm').before(outermost('Birch'));
        await reaches('Birch');
        expect(await visit('ArrowDown', 'ArrowDown', 'ArrowDown')).to.deep.equal(['Elm', 'Ash', 'Cedar']);
      });
    });
  }

  describe(`${tag} as a container`, () => {
    async function start(...keys) {
      const parts = await page(box(items()));
      await subject.enter(parts.container);
      await press(...keys);
      return parts;
    }

    it('goes back one when the last item is removed', async () => {
      await start('ArrowDown', 'ArrowDown', 'ArrowDown');
      named('Elm').remove();
      await reaches('Cedar');
    });

    it('lands on what replaces the current item, or all of them', async () => {
      const { container } = await start('ArrowDown');
      named('Birch').outerHTML = one('Beech');
      await reaches('Beech');
      listOf(container).innerHTML = items(['Fir', 'Oak', 'Pine']);
      await reaches('Oak');
    });

    it('leaves the focus where the app or the user has put it', async () => {
      const { container, after } = await start('ArrowDown');
      named('Birch').remove();
      after.focus();
      await nextFrame();
      expectFocus(after);
      await subject.enter(container);
      await click(outside());
      named('Ash').remove();
      await nextFrame();
      expectFocus(document.body);
    });

    it('leaves a nested container its items and keys', async () => {
      const { container, inner } = await page(
        box(one('Ash') + box(items(['Fir', 'Oak'])).replace('container', 'inner') + one('Elm')),
      );
      await subject.enter(container);
      expect(await visit('ArrowDown')).to.deep.equal(['Elm']);
      await subject.enter(inner);
      await press('ArrowDown');
      expect(subject.current([...inner.querySelectorAll(item)]).value).to.equal('Oak');
    });

    it('follows its slots as they are reordered, renamed and removed', async () => {
      const { host } = await page(
        `<div id="host">${items(['Ash', 'Birch'])}<div slot="more">${one('Cedar')}</div></div>`,
      );
      const { container, main, more } = await wrap(
        host,
        box('<p><slot id="main"></slot></p><p><slot id="more" name="more"></slot></p>', 'value="Cedar"'),
      );
      const order = async () => {
        await settled();
        container.close?.();
        if (subject.hasValue) container.value = 'Ash';
        await subject.enter(container);
        return [current(), ...(await visit('ArrowDown'))];
      };
      expect(await order()).to.deep.equal(['Ash', 'Birch']);
      main.parentNode.before(more.parentNode);
      await settled();
      expect(await visit('ArrowUp', 'ArrowUp')).to.deep.equal(['Ash', 'Cedar']);
      for (const leave of [() => (more.name = 'other'), () => more.remove()]) {
        more.name = 'more';
        await settled();
        leave();
        await settled();
        if (subject.hasValue) container.value = 'Cedar';
        if (subject.keepsAbsent) expect(named('Cedar').checked).to.equal(false);
        else if (subject.hasValue) expect(container.value).to.equal(null);
        expect(await order()).to.deep.equal(['Ash', 'Birch']);
      }
    });

    it('follows the writing direction', async () => {
      const { root } = await start();
      root.style.direction = 'rtl';
      expect(await visit('ArrowLeft', 'ArrowDown', 'ArrowRight')).to.deep.equal(
        subject.horizontal ? ['Birch', 'Cedar', 'Birch'] : ['Ash', 'Birch', 'Birch'],
      );
    });

    if (subject.roves) {
      it('stays in the tab order when CSS hides its tab stop, and returns to the chosen item', async () => {
        const { before } = await page(box(items(), 'value="Cedar"'));
        for (const [display, stop] of [
          ['none', 'Ash'],
          ['', 'Cedar'],
        ]) {
          named('Cedar').style.display = display;
          await until(() => named(stop).tabIndex === 0);
          before.focus();
          await press('Tab');
          expect(focused().value).to.equal(stop);
        }
      });
    }

    if (subject.typeahead) {
      for (const [language, texts, key, found] of [
        ['en', ['Bern', 'Łódź'], 'l', 1],
        ['en', ['Bern', 'Østfold'], 'o', 1],
        ['en', ['Bern', 'Đà Nẵng'], 'd', 1],
        ['en', ['Bern', 'E\u0301clair'], 'e', 1],
        ['sv', ['Bo', 'Älg', 'Apa'], 'a', 2],
        ['sv', ['Bo', 'Älg'], 'a', 1],
        ['tr', ['Bursa', 'Isparta', 'İzmir'], 'i', 2],
        ['no such language', ['Bern', 'Zug'], 'z', 1],
        ['en', ['Bern', 'Gap', '<span aria-hidden="true">gear</span> Options'], 'o', 2],
        [
          'en',
          ['Bern', '<svg aria-hidden="true" height="9"><title>gear</title></svg>Options', 'Gap'],
          'g',
          2,
        ],
      ]) {
        it(`finds ${texts[found]} for "${key}" in ${language}`, async () => {
          const { container } = await page(
            box(texts.map((text, index) => one(index, text)).join(''), `lang="${language}"`),
          );
          await subject.enter(container);
          expect(await visit(key)).to.deep.equal([`${found}`]);
        });
      }

      it('matches the `label` attribute in place of the text', async () => {
        await start();
        named('Cedar').setAttribute('label', 'Zeder');
        expect(await visit('z')).to.deep.equal(['Cedar']);
      });
    }
  });
}
