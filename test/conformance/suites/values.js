import {
  attach,
  click,
  entries,
  expect,
  expectSame,
  mount,
  press,
  record,
  settled,
  useTheme,
} from '../../support/index.js';
import { testsOf } from './except.js';

export function describeValues(subject) {
  const it = testsOf(subject);
  const { tag, markup, pointerTarget, drags } = subject;
  const { property, defaultProperty, first, next, keys, entry, aria } = subject.value;

  describe(`${tag}: values and forms`, () => {
    useTheme();

    async function setUp(attributes = '') {
      const page = await mount(
        `<form id="form"><fieldset id="fieldset">${markup(`name="field" ${attributes}`)}</fieldset></form>`,
      );
      const events = record(
        page.form,
        'valuechange input change',
        (event) => `${event.type} ${event.target[property]}`,
      );
      return { ...page, events };
    }

    function useKeys(control) {
      control.focus();
      return press(...keys);
    }

    const usePointer = subject.usePointer ?? ((control) => click(pointerTarget(control)));

    function expectValue({ control, form }, value) {
      expect(control[property]).to.equal(value);
      expect(aria(control)).to.equal(value);
      expect(entries(form)).to.deep.equal(entry(value));
    }

    it('proposes, takes the value, then fires input and change', async () => {
      const page = await setUp();
      const proposals = record(document, 'valuechange', ({ detail, cancelable, composed }) => ({
        ...detail,
        cancelable,
        composed,
      }));
      await useKeys(page.control);
      expect(page.events).to.deep.equal([`valuechange ${first}`, `input ${next}`, `change ${next}`]);
      expect(proposals).to.deep.equal([
        { value: next, previous: first, reason: 'keyboard', final: true, cancelable: true, composed: true },
      ]);
      expectValue(page, next);
    });

    it('keeps its keys from scrolling the page though the app stops them on it', async () => {
      const { control } = await setUp();
      // Cancelling a key after its dispatch stops nothing.
      const inTime = [];
      control.addEventListener('keydown', (event) => {
        event.stopPropagation();
        event.preventDefault = () => {
          inTime.push(event.eventPhase !== Event.NONE);
          Event.prototype.preventDefault.call(event);
        };
      });
      control.focus();
      await press(keys[0]);
      expect(inTime).to.deep.equal([true]);
    });

    it('names the pointer as the reason', async () => {
      const page = await setUp();
      const proposals = record(
        page.control,
        'valuechange',
        ({ detail }) => `${detail.reason} ${detail.final}`,
      );
      await usePointer(page.control);
      expect(proposals).to.deep.equal([...(drags ? ['pointer false'] : []), 'pointer true']);
      expectValue(page, next);
    });

    it('changes nothing while controlled, or when the proposal is cancelled', async () => {
      for (const controlled of [true, false]) {
        const page = await setUp(controlled ? 'controlled' : '');
        if (!controlled) page.form.addEventListener('valuechange', (event) => event.preventDefault());
        await useKeys(page.control);
        await usePointer(page.control);
        expect(new Set(page.events)).to.deep.equal(new Set([`valuechange ${first}`]));
        expectValue(page, first);
        page.root.remove();
      }
    });

    it('shows what a controlling app sets', async () => {
      const page = await setUp('controlled');
      page.control.addEventListener('valuechange', ({ detail }) => (page.control[property] = detail.value));
      await useKeys(page.control);
      expect(page.events).to.deep.equal([`valuechange ${next}`]);
      expectValue(page, next);
    });

    it('proposes nothing while readonly, and is still sent', async () => {
      const page = await setUp('readonly');
      await useKeys(page.control);
      await usePointer(page.control);
      expect(page.events).to.deep.equal([]);
      expect(page.control.getAttribute('aria-readonly')).to.equal('true');
      expectValue(page, first);
    });

    it('reads back a set value at once, and fires no event', async () => {
      const page = await setUp();
      page.control[property] = next;
      expectValue(page, next);
      await settled();
      expect(page.events).to.deep.equal([]);
    });

    it('resets to its first value, or to the default that was set, with no event', async () => {
      const page = await setUp();
      await useKeys(page.control);
      page.events.length = 0;
      expect(page.control[defaultProperty]).to.equal(first);
      page.form.reset();
      expectValue(page, first);
      page.control[property] = first;
      page.control[defaultProperty] = next;
      expectValue(page, first);
      page.form.reset();
      expectValue(page, next);
      expect(page.events).to.deep.equal([]);
    });

    it('asks a controlling app to reset it', async () => {
      const page = await setUp('controlled');
      page.control[property] = next;
      const proposals = record(page.control, 'valuechange', ({ detail }) => detail);
      page.form.reset();
      expect(proposals).to.deep.equal([{ value: first, previous: next, reason: 'virtual', final: true }]);
      expectValue(page, next);
    });

    it('is sent while interaction-disabled, but neither sent nor validated in a disabled fieldset', async () => {
      const page = await setUp('interaction-disabled');
      page.control[property] = next;
      page.control.setCustomValidity('No');
      expectValue(page, next);
      expect(page.form.checkValidity()).to.equal(false);
      page.fieldset.disabled = true;
      expect(entries(page.form)).to.deep.equal([]);
      expect(page.form.checkValidity()).to.equal(true);
    });

    it('joins a form by id, as an attribute or as the property that React sets', async () => {
      const { control, form, other } = await mount(
        `<form id="form"></form><form id="other"></form>${markup('name="field" form="form"')}`,
      );
      control[property] = next;
      expectSame(control.form, form);
      control.form = 'other';
      expect([entries(form), entries(other)]).to.deep.equal([[], entry(next)]);
    });

    it('counts a property that was set before the upgrade', async () => {
      const template = Object.assign(document.createElement('template'), {
        innerHTML: markup('name="field"'),
      });
      const control = Object.assign(template.content.firstElementChild, {
        [property]: next,
        disabled: false,
      });
      const form = attach(document.createElement('form'));
      form.append(control);
      await settled();
      expectValue({ control, form }, next);
      expect(control[defaultProperty]).to.equal(next);
    });

    it('keeps its value through a move and in a clone, and both go on working', async () => {
      const page = await setUp();
      page.control[property] = next;
      page.form.append(page.control);
      expectValue(page, next);

      const form = attach(page.form.cloneNode(true));
      const clone = { form, control: form.lastElementChild };
      await settled();
      for (const copy of [page, clone]) {
        expectValue(copy, next);
        copy.control[property] = first;
        expectValue(copy, first);
        await useKeys(copy.control);
        expectValue(copy, next);
      }
    });

    it('works right-to-left inside a shadow root', async () => {
      const { host } = await mount('<div id="host" dir="rtl"></div>');
      const root = host.attachShadow({ mode: 'open' });
      root.innerHTML = `<form>${markup('name="field"')}</form>`;
      const page = { form: root.firstElementChild, control: root.getElementById('control') };
      const heardOutside = record(host, 'valuechange input change');
      await settled();
      await useKeys(page.control);
      expectValue(page, next);
      page.form.reset();
      await usePointer(page.control);
      expectValue(page, next);
      expect(new Set(heardOutside)).to.deep.equal(new Set(['valuechange', 'input']));
    });
  });
}
