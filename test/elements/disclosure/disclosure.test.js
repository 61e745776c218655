import fc from 'fast-check';
import '../../../src/index.ts';
import { setTexts } from '../../../src/texts/index.ts';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  itWithDevtools,
  itExcept,
  itWithTouch,
  mount,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  until,
  useTheme,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const section = (id, attributes = '', content = `<input id="${id}Field" aria-label="Field">`) =>
  `<bare-disclosure id="${id}" ${attributes}><span slot="summary" id="${id}Summary">Title</span>${content}</bare-disclosure>`;
const trigger = (disclosure) => part(disclosure, 'trigger');
const panel = (disclosure) => part(disclosure, 'panel');
const events = (disclosure) =>
  record(disclosure, 'openchange opened closed', ({ type, detail }) =>
    detail ? `${detail.open} by ${detail.reason}` : type,
  );
const openIn = (root) => [...root.querySelectorAll('[open]')].map(({ id }) => id).join(' ');

describe('bare-disclosure', () => {
  it('opens and closes by pointer, keys and click(), and says so', async () => {
    const { root, a, aSummary, aField } = await mount(section('a'));
    const [seen, bubbled] = [events(a), events(root)];
    const state = () => [a.open, trigger(a).ariaExpanded, aField.checkVisibility()];
    expect(state()).to.deep.equal([false, 'false', false]);
    await click(aSummary);
    expect(state()).to.deep.equal([true, 'true', true]);
    a.focus();
    await press('Enter', ' ');
    aSummary.click();
    await settled();
    expect(seen.join()).to.equal(
      'true by pointer,opened,false by keyboard,closed,true by keyboard,opened,false by virtual,closed',
    );
    expect([state(), bubbled]).to.deep.equal([[false, 'false', false], []]);
  });

  itWithTouch('takes a tap', async () => {
    const { a, aSummary } = await mount(section('a'));
    await tap(aSummary);
    await until(() => a.open);
  });

  it("takes a pad's A, and keeps the pad out while closed", async () => {
    const pad = simulatePad();
    const { a, b, bField } = await mount(
      `<bare-spatial-nav gamepad>${section('a') + section('b')}</bare-spatial-nav>`,
    );
    await pad.plug();
    a.focus();
    await pad.press('down');
    expectFocus(trigger(b));
    await pad.press('A', 'down');
    expectFocus(bField);
    await pad.plug(false);
  });

  it('stays when controlled, refused, or the click is cancelled, and proposes nothing for the app', async () => {
    for (const refusal of ['controlled', 'openchange', 'click']) {
      const { root, a, aSummary } = await mount(section('a', refusal === 'controlled' ? refusal : ''));
      a.addEventListener(refusal, (event) => event.preventDefault());
      await click(aSummary);
      expect(a.open, refusal).to.equal(false);
      const seen = events(a);
      a.open = true;
      await settled();
      expect(seen).to.deep.equal(['opened']);
      root.remove();
    }
  });

  it('leaves a link in its summary, a click in its panel, and its form alone', async () => {
    const { form, a, aSummary, aField } = await mount(`<form id="form">${section('a', 'open')}</form>`);
    const submitted = record(form, 'submit', (event) => event.preventDefault());
    aSummary.innerHTML = '<a href="javascript:">Help</a>';
    await click(aSummary.firstChild);
    await click(aField);
    expect(a.open).to.equal(true);
    await click(trigger(a));
    expect([a.open, submitted]).to.deep.equal([false, []]);
  });

  it('takes commands from both kinds of button', async () => {
    const commands = ['--open', '--open', '--toggle', '--toggle', '--other', '--close'];
    for (const tag of ['button', 'bare-button']) {
      const { root, a, source } = await mount(
        `<${tag} id="source" commandfor="a">Go</${tag}>${section('a')}`,
      );
      const seen = [];
      for (const command of commands) {
        source.setAttribute('command', command);
        await click(source);
        seen.push(a.open);
      }
      expect(seen, tag).to.deep.equal([true, true, false, true, true, false]);
      root.remove();
    }
  });

  it('keeps Tab out while closed, and takes the focus back from its panel', async () => {
    const { a, aField, after } = await mount(`${section('a', 'open')}<input id="after">`);
    aField.focus();
    a.open = false;
    expectFocus(trigger(a));
    await press('Tab');
    expectFocus(after);
  });

  it('works after a move and as a clone, and is silent about both', async () => {
    const { root, a } = await mount(section('a', 'open'));
    const seen = events(a);
    root.append(a);
    const clone = attach(a.cloneNode(true));
    await click(trigger(clone));
    await click(trigger(a));
    expect([clone.open, seen]).to.deep.equal([false, ['false by pointer', 'closed']]);
  });

  it('binds `open` to a model, also when its accordion closes it', async () => {
    const { scope, a, b } = await mount(`<bare-scope id="scope" state='{"a": true, "b": false}'>
      ${section('a', 'name="n" model="a"') + section('b', 'name="n" model="b"')}</bare-scope>`);
    expect(a.open).to.equal(true);
    await click(trigger(b));
    await until(() => scope.store.get('b') && !scope.store.get('a'));
    scope.store.set('a', true);
    await until(() => a.open && !scope.store.get('b'));
  });

  it('says "Details" without a summary, in the words that the app gives', async () => {
    const { a } = await mount('<bare-disclosure id="a">Text</bare-disclosure>');
    expect(trigger(a).textContent).to.equal('Details');
    setTexts({ disclosureSummary: 'Mehr' });
    await settled();
    setTexts({ disclosureSummary: undefined });
    expect(trigger(a).textContent).to.equal('Mehr');
  });

  it('warns of a <summary>, which is not its button', async () => {
    await mount('<bare-disclosure><summary>Title</summary>Text</bare-disclosure>');
    expect(takeWarnings()).to.have.length(1);
  });

  it('warns of a heading level that is none', async () => {
    const { a } = await mount(section('a', 'heading-level="0"'));
    expect([a.headingLevel, a.shadowRoot.querySelector('[role]'), takeWarnings()]).to.deep.equal([
      null,
      null,
      ['<bare-disclosure heading-level="0">: expected a whole number from 1 to 6.'],
    ]);
  });
});

describe('bare-disclosure: an accordion', () => {
  itExcept({ firefox: 'leaves two <details> open when one is given a name' })(
    'keeps one open as <details> does, through any changes',
    async () => {
      const index = fc.nat(3);
      const step = fc.oneof(
        fc.tuple(index, fc.constant('open'), fc.boolean()),
        fc.tuple(index, fc.constant('name'), fc.constantFrom('x', 'x', 'y', '')),
        fc.tuple(index, fc.constant('place'), fc.constantFrom('light', 'light', 'shadow', 'out')),
      );
      const { root } = await mount('');
      function run(tag, steps) {
        root.innerHTML = '<div></div><div></div>';
        // One by one: of several <details> that arrive together, WebKit leaves another open than HTML says.
        for (let count = 0; count < 4; count++)
          root.firstChild.insertAdjacentHTML('beforeend', `<${tag} name="x" open></${tag}>`);
        const places = { light: root.firstChild, shadow: root.lastChild.attachShadow({ mode: 'open' }) };
        const all = [...root.querySelectorAll(tag)];
        return steps.map(([at, what, value]) => {
          if (what !== 'place') all[at][what] = value;
          else if (value === 'out') all[at].remove();
          else places[value].append(all[at]);
          return all.map(({ open }) => Number(open)).join('');
        });
      }
      fc.assert(
        fc.property(fc.array(step, { minLength: 12, maxLength: 12 }), (steps) => {
          expect(run('bare-disclosure', steps)).to.deep.equal(run('details', steps));
        }),
        { seed: 14, numRuns: 80 },
      );
    },
  );

  it('leaves the first open, of several that arrive together', async () => {
    const { root } = await mount([...'abc'].map((id) => section(id, 'name="n" open')).join(''));
    expect(openIn(root)).to.equal('a');
  });

  it('asks the open one too, which can refuse', async () => {
    const { root, a, b } = await mount(section('a', 'name="n" open') + section('b', 'name="n"'));
    const seen = events(a);
    a.addEventListener('openchange', (event) => event.preventDefault(), { once: true });
    await click(trigger(b));
    expect(openIn(root)).to.equal('a');
    await click(trigger(b));
    expect([openIn(root), seen]).to.deep.equal(['b', ['false by pointer', 'false by pointer', 'closed']]);
  });
});

describe('bare-disclosure: being found', () => {
  const far = '<div style="height: 200vh"></div>';
  const isInSight = (element) =>
    element.checkVisibility() && Math.abs(element.getBoundingClientRect().top) < 2;
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('is hidden until found where the browser can, and takes no room whatever its padding', async () => {
    const { a } = await mount(
      `<style>::part(panel) { display: grid; padding: 9px; border: 2px solid }</style>${section('a')}`,
    );
    expect([panel(a).getAttribute('hidden'), panel(a).offsetHeight]).to.deep.equal([
      'onbeforematch' in a ? 'until-found' : '',
      0,
    ]);
  });

  it('opens for a fragment link, nested and in an accordion, and at once', async () => {
    const { root, link, target } = await mount(`<style>
        ::part(panel) { height: 0; overflow: clip; transition: height 100s }
        [open]::part(panel) { height: var(--content-height) }
      </style><a id="link" href="#target">Go</a>${section('other', 'name="n" open', far)}
      ${section('a', 'name="n"', far + section('b', '', '<p id="target">Here</p>'))}${far}`);
    await click(link);
    await until(() => isInSight(target));
    expect(openIn(root)).to.equal('a b');
  });

  it('opens for the fragment that the page had before it was defined', async () => {
    const { target } = await mount(`${far}<late-disclosure><p id="target">Here</p></late-disclosure>${far}`);
    location.hash = 'target';
    await until(() => target.matches(':target'));
    customElements.define('late-disclosure', class extends customElements.get('bare-disclosure') {});
    await until(() => target.parentNode.open && isInSight(target));
  });

  it('proposes a match, and is hidden again if that is refused', async () => {
    const { a, aField } = await mount(section('a', 'controlled'));
    const seen = events(a);
    // What find-in-page does, which no driver can start.
    function find() {
      panel(a).dispatchEvent(new Event('beforematch', { bubbles: true }));
      panel(a).removeAttribute('hidden');
    }
    find();
    await until(() => !aField.checkVisibility());
    a.controlled = false;
    find();
    await settled();
    expect([a.open, aField.checkVisibility(), seen]).to.deep.equal([
      true,
      true,
      ['true by virtual', 'true by virtual', 'opened'],
    ]);
  });

  it("opens for a router's fragment", async () => {
    const { router, a } = await mount(`<bare-router id="router" mode="memory">
      <bare-route name="home" path="/">${section('a')}</bare-route></bare-router>`);
    await router.navigate('/#aField');
    await until(() => a.open);
  });
});

describe('bare-disclosure: animations', () => {
  const animated = `<style>
    ::part(panel) { height: 0; overflow: clip; transition: height 100s linear }
    [open]::part(panel) { height: var(--content-height) }
  </style>${section('a', '', '<p id="text" style="height: 60px; margin: 10px">Text</p>')}`;
  const finish = (a) => (
    panel(a)
      .getAnimations()
      .forEach((animation) => animation.finish()),
    settled()
  );

  it('waits for them with `closing`, `opened` and `closed`', async () => {
    const { a, text } = await mount(animated);
    const seen = events(a);
    a.open = true;
    await settled();
    expect([seen, panel(a).offsetHeight < 40]).to.deep.equal([[], true]);
    await finish(a);
    expect([seen, panel(a).offsetHeight]).to.deep.equal([['opened'], 80]);
    a.open = false;
    await settled();
    expect([a.closing, text.checkVisibility(), panel(a).inert, seen]).to.deep.equal([
      true,
      true,
      true,
      ['opened'],
    ]);
    await finish(a);
    expect([a.closing, text.checkVisibility(), panel(a).inert, seen]).to.deep.equal([
      false,
      false,
      false,
      ['opened', 'closed'],
    ]);
  });

  it('forgets a closing that is turned around, and ends one that is removed', async () => {
    const { a, text } = await mount(animated);
    a.open = true;
    await finish(a);
    const seen = events(a);
    a.open = false;
    a.open = true;
    await finish(a);
    expect([a.closing, text.checkVisibility(), panel(a).inert, seen]).to.deep.equal([
      false,
      true,
      false,
      ['opened'],
    ]);
    a.open = false;
    a.remove();
    await until(() => !a.closing);
  });

  it('has --content-height follow the content, also under a transform', async () => {
    const { a, text } = await mount(
      section('a', 'open style="scale: 0.5"', '<div id="text" style="height: 30px"></div>'),
    );
    const height = () => getComputedStyle(panel(a)).getPropertyValue('--content-height');
    await until(() => height() === '30px');
    text.style.height = '70px';
    await until(() => height() === '70px');
  });
});

describe('bare-disclosure: ARIA', () => {
  useTheme();

  it('is clean under axe, and in a shadow root has a group of its own', async () => {
    const { root, host, a } = await mount(
      `${section('a', 'name="n" open heading-level="2"') + section('b')}<div id="host"></div>`,
    );
    const { c } = await wrap(host, section('c', 'name="n" open'));
    expect([a.open, c.open]).to.deep.equal([true, true]);
    await expectAxeClean(root);
  });

  itWithDevtools('is a button in a heading, and has no content while closed', async () => {
    await mount(section('a', 'heading-level="3"'));
    expect((await accessibleNodes('heading')).map(({ name, level }) => [name, level])).to.deep.equal([
      ['Title', 3],
    ]);
    expect((await accessibleNodes('button')).map(({ name, expanded }) => [name, expanded])).to.deep.equal([
      ['Title', false],
    ]);
    expect(await accessibleNodes('textbox')).to.deep.equal([]);
  });
});
