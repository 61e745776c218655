import fc from 'fast-check';
import { setTexts } from '../../../src/texts/index.ts';
import { foldFor } from '../../../src/elements/combobox/fold.ts';
import {
  accessibleNodes,
  click,
  devtools,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  expectSame,
  focused,
  hover,
  itWithDevtools,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  nextFrame,
  outside,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  type,
  until,
  useTheme,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';
import { spoken, spokenUpTo } from '../../support/speech.js';
import { activeOf, chipsOf, cities, closed, markup, named, option, setUp, shown } from './support.js';

const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

/** For text that the driver has no keys for. */
function enter(input, text) {
  input.select();
  document.execCommand('insertText', false, text);
}

const replaceOptions = (box, html) => {
  for (const one of box.querySelectorAll('bare-option')) one.remove();
  box.insertAdjacentHTML('beforeend', html);
};

describe('bare-combobox', () => {
  useTheme();
  before(() => document.documentElement.style.setProperty('--bare-duration', '0s'));

  describe('with one value', () => {
    it('opens and filters on typing, with no option active until an arrow', async () => {
      const { box, input, form, events, submissions } = await setUp();
      expect(box.open).to.equal(false);
      await type('ber');
      expect(await shown(box)).to.deep.equal(['Bern', 'Berlin', 'Amberg']);
      await hover(named(box, 'Bern'));
      expect([activeOf(box), input.ariaExpanded, events]).to.deep.equal([undefined, 'true', []]);
      await press('ArrowDown', 'ArrowDown');
      expect(input.getAttribute('aria-activedescendant')).to.equal(named(box, 'Berlin').id);
      expect([named(box, 'Berlin').ariaPosInSet, named(box, 'Berlin').ariaSetSize]).to.deep.equal(['2', '3']);
      await press('Enter');
      expect([box.open, input.value, entries(form)]).to.deep.equal([false, 'Berlin', ['city=ber']]);
      expect([events, submissions]).to.deep.equal([['valuechange', 'input', 'change'], []]);
      expect(input.hasAttribute('aria-activedescendant')).to.equal(false);
      await press('Enter');
      expect(submissions).to.deep.equal(['ber']);
    });

    it('opens whole, at its choice, by an arrow, and without one by Alt', async () => {
      const { box } = await setUp('value="ams"');
      await press('Alt+ArrowDown');
      expect([(await shown(box)).length, activeOf(box)]).to.deep.equal([4, undefined]);
      await press('Alt+ArrowUp');
      expect(box.open).to.equal(false);
      await press('ArrowUp');
      expect(activeOf(box)).to.equal('Amberg');
      await press('PageDown');
      expect(activeOf(box)).to.equal('Zürich');
    });

    it('leaves Home and End to the caret until an option is active, and a letter or Left ends that', async () => {
      const { box, input } = await setUp();
      await press('e', 'r', 'Home');
      expect([input.selectionStart, activeOf(box)]).to.deep.equal([0, undefined]);
      await press('ArrowDown', 'End');
      expect([input.selectionStart, activeOf(box)]).to.deep.equal([0, 'Amberg']);
      await press('b');
      expect(activeOf(box)).to.equal(undefined);
      await press('ArrowDown', 'ArrowLeft');
      expect([input.selectionStart, activeOf(box)]).to.deep.equal([0, undefined]);
    });

    it('returns to the text of its choice on leaving, and clears it for empty text', async () => {
      const { box, input, after, events } = await setUp('value="brn"');
      input.select();
      await press('z', 'ArrowDown', 'Tab');
      expectFocus(after);
      expect([box.open, box.value, input.value, events]).to.deep.equal([false, 'brn', 'Bern', []]);
      const details = record(box, 'valuechange', ({ detail }) => detail);
      input.focus();
      input.select();
      await press('Backspace');
      await click(outside());
      expect(details).to.deep.equal([{ value: null, previous: 'brn', reason: 'pointer', final: true }]);
      expect([box.open, box.value, input.value]).to.deep.equal([false, null, '']);
    });

    it('does not submit text that is no choice', async () => {
      const { box, submissions } = await setUp('value="brn"');
      await press('x', 'Enter');
      expect([box.value, submissions]).to.deep.equal(['brn', []]);
    });

    it('opens by a click on its input or trigger, but not its label, and keeps the focus in the input', async () => {
      const { box, input, label } = await mount(`<label id="label" for="input">City</label>${markup()}`);
      const changes = record(box, 'openchange', ({ detail }) => `${detail.open} ${detail.reason}`);
      await click(label);
      expect(changes).to.deep.equal([]);
      await click(input);
      await click(part(box, 'trigger'));
      await click(part(box, 'trigger'));
      await click(named(box, 'Zürich'));
      expect(changes).to.deep.equal(['true pointer', 'false pointer', 'true pointer', 'false pointer']);
      expect(input.value).to.equal('Zürich');
      expectFocus(input);
    });

    it('shows its choice again when the app refuses another, and lets the app refuse a key or an opening', async () => {
      const { box, input } = await setUp('controlled value="brn"');
      input.select();
      await press('z', 'ArrowDown', 'Enter');
      expect([box.value, input.value]).to.deep.equal(['brn', 'Bern']);
      document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press('ArrowDown');
      expect(box.open).to.equal(false);
      box.addEventListener('openchange', (event) => event.preventDefault());
      await press('ArrowDown', 'a');
      expect([box.open, activeOf(box)]).to.deep.equal([false, undefined]);
    });

    it('follows the text of an option that arrives late or changes', async () => {
      const { box, input } = await setUp('value="brn"', '');
      expect(input.value).to.equal('');
      box.insertAdjacentHTML('beforeend', cities);
      await until(() => input.value === 'Bern');
      named(box, 'Bern').firstChild.data = 'Berne';
      await until(() => input.value === 'Berne');
    });

    it("replaces the user's text for a value from the app, but not for none", async () => {
      const { box, input } = await setUp('value="brn"');
      await type('x');
      box.value = null;
      expect(input.value).to.contain('x');
      box.value = 'zrh';
      expect(input.value).to.equal('Zürich');
    });

    it('makes the text its value with custom-value, by Enter or by leaving', async () => {
      const { box, input, after, submissions, events } = await setUp('custom-value required');
      await press(...' Ulm ', 'Enter');
      expect([input.value, box.open, submissions]).to.deep.equal(['Ulm', false, ['Ulm']]);
      enter(input, 'Bern');
      after.focus();
      expect(box.value).to.equal('brn');
      input.focus();
      await press('x', 'Backspace', 'Tab');
      expect(events.filter((name) => name === 'change')).to.have.length(2);
    });

    it('takes what the browser fills in as a choice', async () => {
      const { box, input, after } = await setUp();
      after.focus();
      // A trusted event, as autofill's is, on an input without the focus.
      input.addEventListener('input', () => after.focus(), { capture: true });
      input.focus();
      enter(input, 'zrh');
      expect([box.value, input.value, box.open]).to.deep.equal(['zrh', 'Zürich', false]);
    });
  });

  describe('filtering', () => {
    for (const [attributes, text, texts, found] of [
      ['', 'ZUR', ['Zürich', 'Bern'], ['Zürich']],
      ['lang="de"', 'zur', ['Zürich', 'Zurzach'], ['Zürich', 'Zurzach']],
      ['', 'lodz', ['Łódź', 'Bern'], ['Łódź']],
      ['', 'strasse', ['Straße', 'Weg'], ['Straße']],
      ['', 'é', ['E\u0301clair', 'Flan'], ['E\u0301clair']],
      ['lang="sv"', 'o', ['Malmö', 'Oslo'], ['Oslo']],
      ['lang="sv"', 'malmo', ['Malmö', 'Oslo'], ['Malmö']],
      ['lang="tr"', 'i', ['Isparta', 'İzmir'], ['İzmir']],
      ['lang="ja"', 'かな', ['カナダ', 'チリ'], ['カナダ']],
      ['lang="ko"', '하', ['한국', '미국'], ['한국']],
      ['', '(.', ['a(.b', 'ab'], ['a(.b']],
      ['', 'gear', ['<i aria-hidden="true">gear</i>Setup', 'Gear'], ['Gear']],
      ['filter="starts-with"', 'ber', ['Amberg', 'Bern'], ['Bern']],
      ['filter="none"', 'x', ['Amberg', 'Bern'], ['Amberg', 'Bern']],
    ]) {
      it(`finds ${found} for "${text}" ${attributes}`, async () => {
        const { box, input } = await setUp(
          attributes,
          texts.map((one, index) => option(index, one)).join(''),
        );
        enter(input, text);
        expect(await shown(box)).to.deep.equal(found);
      });
    }

    it('finds any text by any run of its words, in either normal form', () => {
      const fold = foldFor('en');
      const words = fc.array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 1 });
      fc.assert(
        fc.property(words, fc.nat(), (list, start) => {
          const query = list.slice(start % list.length).join(' ');
          return fold(list.join(' ')).includes(fold(query.normalize('NFD')));
        }),
        { seed: 1, numRuns: 200 },
      );
    });

    it("leaves `hidden` to the app, and follows the app's changes while open", async () => {
      const { box, input } = await setUp('', cities + option('bgn', 'Bergen', 'hidden'));
      await type('ber');
      expect(await shown(box)).to.deep.equal(['Bern', 'Berlin', 'Amberg']);
      expect(box.querySelectorAll('bare-option[hidden]')).to.have.length(1);
      named(box, 'Bergen').hidden = false;
      named(box, 'Bern').hidden = true;
      named(box, 'Berlin').firstChild.data = 'Bonn';
      box.insertAdjacentHTML('beforeend', option('a', 'Aberdeen') + option('o', 'Oslo'));
      expect(await shown(box)).to.deep.equal(['Amberg', 'Bergen', 'Aberdeen']);
      input.select();
      await press('Backspace');
      expect(await shown(box)).to.deep.equal(['Bonn', 'Amberg', 'Zürich', 'Bergen', 'Aberdeen', 'Oslo']);
    });

    it('hides a group that it empties, and keeps one hidden that the app hides', async () => {
      const group = (id, content) => `<div id="${id}" role="group" aria-label="${id}">${content}</div>`;
      const { box, ch, de, empty } = await setUp(
        '',
        group('ch', option('Bern')) + `<div>${group('de', option('Ulm'))}</div>`,
      );
      const seen = () => [ch, de, empty].map((one) => one.checkVisibility());
      await type('b');
      expect(seen()).to.deep.equal([true, false, false]);
      ch.hidden = true;
      await settled();
      expect(seen()).to.deep.equal([false, false, true]);
      await press('Escape');
      await closed(box);
      expect([ch.hidden, de.hidden]).to.deep.equal([true, false]);
    });

    it('is clean under axe with results, without any, while loading and with chips', async () => {
      const { root, box, empty } = await setUp('multiple values=\'["brn"]\'');
      await press('b', 'ArrowDown');
      await expectAxeClean(root);
      await type('x');
      expect(empty.checkVisibility()).to.equal(true);
      await expectAxeClean(root);
      box.loading = true;
      await settled();
      expect([empty.checkVisibility(), part(box, 'listbox').ariaBusy]).to.deep.equal([false, 'true']);
      await expectAxeClean(root);
    });

    it('says the count when the typing pauses, in words that can be replaced', async () => {
      const { box, input } = await setUp();
      for (const text of ['r', 'er', 'ber']) {
        enter(input, text);
        await box.updateComplete;
      }
      expect(await spokenUpTo('3 results')).to.deep.equal(['3 results']);
      await type('l');
      await spokenUpTo('1 result');
      setTexts({ comboboxResults: (count) => `${count} Treffer` });
      await type('x');
      await spokenUpTo('0 Treffer').finally(() => setTexts({ comboboxResults: undefined }));
    });

    it('finds, reaches and shows an option among thousands', async () => {
      const many = Array.from({ length: 2000 }, (_, index) => option(index, `Item ${index}`)).join('');
      const { box, input } = await setUp('', many);
      const isInSight = (one) => {
        const { x, y, height } = one.getBoundingClientRect();
        return document.elementFromPoint(x + 20, y + height / 2) === one;
      };
      await press('ArrowUp');
      await until(() => isInSight(named(box, 'Item 1999')));
      enter(input, '777');
      await until(() => isInSight(named(box, 'Item 777')) && isInSight(named(box, 'Item 1777')));
      expect(part(box, 'listbox').offsetHeight).to.be.below(100);
      await press('ArrowUp', 'Enter');
      expect(box.value).to.equal('1777');
    });
  });

  describe('with options from a server', () => {
    it('keeps its choice and the text when the option goes, also one that is checked in markup', async () => {
      const { box, input, form } = await setUp('filter="none"', option('brn', 'Bern', 'checked'));
      replaceOptions(box, option('zrh', 'Zürich'));
      await settled();
      expect([input.value, entries(form)]).to.deep.equal(['Bern', ['city=brn']]);
      box.addEventListener('valuechange', () => replaceOptions(box, ''));
      await press('ArrowDown', 'Enter');
      await press('x', 'Tab');
      expect([input.value, entries(form)]).to.deep.equal(['Zürich', ['city=zrh']]);
      form.reset();
      await settled();
      expect([input.value, entries(form)]).to.deep.equal(['Bern', ['city=brn']]);
    });

    it("takes the first value's text from the input", async () => {
      const { input } = await mount(
        '<bare-combobox filter="none" value="42"><input id="input" value="Ada"></bare-combobox>',
      );
      expect(input.value).to.equal('Ada');
    });

    it('leaves the typing alone as answers arrive in any order, and stays on the active value', async () => {
      const { box, input, events } = await setUp('filter="none" value="brn" loading', '');
      input.select();
      await press('b', 'e', 'ArrowLeft');
      replaceOptions(box, cities);
      box.loading = false;
      expect(await shown(box)).to.have.length(4);
      expect([input.value, input.selectionStart, activeOf(box)]).to.deep.equal(['be', 1, undefined]);
      await press('ArrowDown', 'ArrowDown');
      replaceOptions(box, option('ber', 'Berlin') + option('a') + option('b'));
      await nextFrame();
      expect(activeOf(box)).to.equal('Berlin');
      await press('Escape');
      replaceOptions(box, cities);
      await settled();
      expect([box.open, events]).to.deep.equal([false, []]);
    });
  });

  describe('with several values', () => {
    it('takes several matches of one filter in a row, in the order of choosing', async () => {
      const { box, input, form } = await setUp('multiple');
      // Each chip makes the unstyled field taller, and the list follows it.
      const listHasFollowed = () =>
        until(
          () => part(box, 'listbox').getBoundingClientRect().top >= box.getBoundingClientRect().bottom - 1,
        );
      await press(...'ber', 'ArrowUp', 'Enter', 'ArrowDown', 'Enter');
      await listHasFollowed();
      await click(named(box, 'Berlin'));
      expect([input.value, await shown(box)]).to.deep.equal(['ber', ['Bern', 'Berlin', 'Amberg']]);
      expect(chipsOf(box)).to.deep.equal(['Amberg', 'Bern', 'Berlin']);
      await listHasFollowed();
      await click(named(box, 'Bern'));
      expect(entries(form)).to.deep.equal(['city=ams', 'city=ber']);
      await spokenUpTo('Bern removed');
      expect(spoken()).to.include('Berlin added');
      await type('z');
      expect(await shown(box)).to.deep.equal(['Zürich']);
      await press('Tab');
      expect([input.value, box.values]).to.deep.equal(['', ['ams', 'ber']]);
    });

    it("keeps the app's order, and shows text as text", async () => {
      const { box, form } = await setUp('multiple values=\'["zrh","brn"]\'');
      expect(chipsOf(box)).to.deep.equal(['Zürich', 'Bern']);
      box.customValue = true;
      box.values = ['<b>x</b>', 'brn'];
      await settled();
      expect(chipsOf(box)).to.deep.equal(['<b>x</b>', 'Bern']);
      named(box, 'Bern').firstChild.data = 'Berne';
      await until(() => chipsOf(box)[1] === 'Berne');
      form.reset();
      expect(box.values).to.deep.equal(['zrh', 'brn']);
    });

    it('removes the last by Backspace in the empty input, but not by a held one', async () => {
      const { box, input } = await setUp('multiple values=\'["zrh","brn"]\'');
      await press('x', 'Backspace');
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Backspace', repeat: true, bubbles: true }));
      expect(box.values).to.have.length(2);
      await press('Backspace');
      expect(box.values).to.deep.equal(['zrh']);
    });

    for (const [dir, back, on] of [
      ['ltr', 'ArrowLeft', 'ArrowRight'],
      ['rtl', 'ArrowRight', 'ArrowLeft'],
    ]) {
      it(`removes any chip by keys or a click (${dir})`, async () => {
        const { box, input } = await setUp(`dir="${dir}" multiple values='["zrh","brn","ber","ams"]'`);
        const reasons = record(box, 'valuechange', ({ detail }) => detail.reason);
        await press(back, back, back, on);
        expect(focused().ariaLabel).to.equal('Remove Berlin');
        await press('Delete');
        expectFocus(input);
        await press(back, 'Enter');
        await click(part(box, 'chip-remove'));
        expect([box.values, reasons]).to.deep.equal([['brn'], ['keyboard', 'keyboard', 'pointer']]);
        expectFocus(input);
        box.readonly = true;
        await press('Backspace');
        await click(part(box, 'chip-remove'));
        expect(box.values).to.deep.equal(['brn']);
      });
    }

    it('adds tags once each, and not the text that found an option', async () => {
      const { box, input, submissions } = await setUp('multiple custom-value');
      await press('x', 'Enter', 'x', 'Enter', 'z', 'ArrowDown', 'Enter', 'Tab');
      input.focus();
      await press('y', 'Tab');
      expect([box.values, input.value, submissions]).to.deep.equal([['x', 'zrh', 'y'], '', []]);
    });

    itWithDevtools('tells assistive technology of its list and its choices', async () => {
      await setUp('multiple required values=\'["zrh","brn"]\'');
      await type('berl');
      expect((await accessibleNodes('combobox'))[0]).to.include({
        name: 'City',
        description: 'Chosen: Zürich, Bern',
        expanded: true,
      });
      expect((await accessibleNodes('listbox'))[0]).to.include({ name: 'City', multiselectable: true });
      expect((await accessibleNodes('option')).map(({ name }) => name)).to.deep.equal(['Berlin']);
    });
  });

  describe('with an input method', () => {
    itWithDevtools('filters during a composition, and leaves its text, caret and keys alone', async () => {
      const { box, input } = await setUp('custom-value', option('ca', 'カナダ') + option('cl', 'チリ'));
      const ends = record(input, 'compositionend');
      await compose('かな');
      expect(await shown(box)).to.deep.equal(['カナダ']);
      await press('ArrowDown');
      box.value = 'cl';
      await settled();
      expect([input.value, input.selectionStart, activeOf(box), ends]).to.deep.equal([
        'かな',
        2,
        undefined,
        [],
      ]);
      expectFocus(input);
    });

    it('ignores the key with which Safari ends a composition', async () => {
      const { box, input, events } = await setUp();
      await press('b', 'ArrowDown');
      for (const key of ['Enter', 'Escape', 'ArrowDown']) {
        const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
        input.dispatchEvent(Object.defineProperty(event, 'keyCode', { value: 229 }));
      }
      expect([box.open, activeOf(box), events]).to.deep.equal([true, 'Bern', []]);
    });

    itWithTouch('takes a tap on an option in the middle of a composition', async () => {
      const { box, input } = await setUp();
      await compose('zu');
      await settled();
      await tap(named(box, 'Zürich'));
      await closed(box);
      expect([box.value, input.value]).to.deep.equal(['zrh', 'Zürich']);
      expectFocus(input);
    });
  });

  describe('as a layer', () => {
    for (const kind of ['text', 'search']) {
      it(`closes by one Escape and its dialog by the next, and keeps the value (${kind})`, async () => {
        const { dialog, box, input } = await mount(
          `<bare-dialog id="dialog" label="Trip" open>${markup('value="brn"')}</bare-dialog>`,
        );
        input.type = kind;
        input.focus();
        input.select();
        await press('z', 'ArrowDown');
        await keyDown('Escape');
        await keyUp('Escape');
        expect([box.open, dialog.open, box.value, input.value]).to.deep.equal([false, true, 'brn', 'z']);
        input.type = 'text';
        await press('Escape');
        await until(() => !dialog.open);
      });
    }

    const edges = (box) => [box.getBoundingClientRect(), part(box, 'listbox').getBoundingClientRect()];

    it('hangs from its start, flips where there is no room, and follows', async () => {
      const { root, box } = await mount(markup('open'));
      const hangs = (edge) => () => {
        const [anchor, list] = edges(box);
        return Math.abs(list.top - anchor.bottom - 4) < 1 && Math.abs(list[edge] - anchor[edge]) < 1;
      };
      await until(hangs('left'));
      part(box, 'listbox').style.width = '400px';
      root.dir = 'rtl';
      await until(hangs('right'));
      root.style.paddingTop = `${innerHeight - 100}px`;
      await until(() => box.side === 'top' && Math.abs(edges(box)[0].top - edges(box)[1].bottom - 4) < 1);
      root.style.paddingTop = '100px';
      box.placement = 'left-start';
      await until(() => box.side === 'left' && Math.abs(edges(box)[0].left - edges(box)[1].right - 4) < 1);
    });

    it("fits into what a phone's keyboard leaves of the screen", async () => {
      const { root, box } = await mount(markup('open', cities + cities.replaceAll('="', '="x')));
      const cover = (height) => {
        Object.defineProperty(visualViewport, 'height', { configurable: true, value: height });
        visualViewport.dispatchEvent(new Event('resize'));
      };
      try {
        cover(200);
        await until(() => box.side === 'bottom' && edges(box)[1].bottom <= 200);
        root.style.paddingTop = '130px';
        await until(() => box.side === 'top' && edges(box)[1].top >= 0);
        expect(box.open).to.equal(true);
      } finally {
        delete visualViewport.height;
      }
    });

    it('closes when it is scrolled out of its box', async () => {
      const { box, area } = await mount(
        `<div id="area" style="height: 80px; overflow: auto">${markup('open')}<p style="height: 500px"></p></div>`,
      );
      await until(() => box.side);
      expect(box.open).to.equal(true);
      area.scrollTop = 200;
      await closed(box);
    });

    it('is opened, worked and left with a gamepad', async () => {
      const pad = simulatePad();
      const { box, input, below } = await mount(
        `<bare-spatial-nav gamepad>${markup()}<p><button id="below">Go</button></p></bare-spatial-nav>`,
      );
      input.focus();
      await pad.plug();
      await pad.press('A', 'down', 'down', 'A');
      expect([box.value, box.open]).to.deep.equal(['ber', false]);
      await pad.press('A', 'B', 'down');
      expectSame(focused(), below);
      await pad.plug(false);
    });
  });

  it('warns of bad input, and works', async () => {
    const { box } = await setUp('filter="fuzzy" multiple values="[oops"', cities + option('brn', 'Berne'));
    await type('urich');
    expect(await shown(box)).to.deep.equal(['Zürich']);
    expect(takeWarnings()).to.have.length(3);
  });
});
