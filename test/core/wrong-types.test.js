import * as kit from '../../src/index.ts';
import { fire, mountHud } from '../elements/steps/support.js';
import { mountRouter } from '../elements/router/support.js';
import { expect, mount, settled, takeWarnings } from '../support/index.js';
import { wholeKit } from '../elements/samples.js';

const circular = {};
circular.self = circular;

const values = {
  text: 'wrong',
  number: -7.5,
  NaN: NaN,
  boolean: true,
  bigint: 1n,
  symbol: Symbol('wrong'),
  function: () => {},
  list: [1, null, {}],
  object: { length: 1 },
  circular,
  null: null,
  undefined: undefined,
};

/** The properties with a setter that the kit has given an element. */
function settableOf(type) {
  const names = new Set();
  for (let one = type.prototype; !Object.hasOwn(one, 'enableUpdating'); one = Object.getPrototypeOf(one))
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(one)))
      if (set && !name.includes('-')) names.add(name);
  return names;
}

const page = wholeKit(await (await fetch('/test/reliability/fixtures/kit.html')).text());
const types = Object.values(kit).filter(
  (type) => type.prototype instanceof HTMLElement && customElements.getName(type),
);

describe('a property of the wrong type', () => {
  it('is tried on every tag', () => {
    expect(types.map((type) => customElements.getName(type))).to.include.members(
      page.match(/(?<=<)bare-[\w-]+/g),
    );
  });

  // What is thrown later, in an update or a callback, fails the test as an uncaught error.
  for (const type of types) {
    const tag = customElements.getName(type);
    it(`never throws from <${tag}>`, async () => {
      const thrown = [];
      for (const property of settableOf(type)) {
        const { root } = await mount(page.includes(`<${tag}`) ? page : `<${tag}></${tag}>`);
        const element = root.querySelector(tag);
        for (const [kind, value] of Object.entries(values)) {
          try {
            element[property] = value;
            void element[property];
            await element.updateComplete;
          } catch (error) {
            const fault = `${tag}.${property} = ${kind}`;
            thrown.push(`${fault}: ${error.message}`);
          }
        }
        root.remove();
      }
      await settled();
      takeWarnings();
      expect(thrown.join('\n')).to.equal('');
    });
  }

  it('as `when` lets a step advance as without it', async () => {
    const { hud, step } = await mountHud(
      '<bare-step id="step" on="go">A</bare-step><bare-step name="b">B</bare-step>',
    );
    step.when = 'ready';
    await fire('go');
    expect([hud.value, takeWarnings()]).to.deep.equal(['b', ['<bare-step when>: expected a function.']]);
  });

  for (const tag of ['bare-slider', 'bare-range-slider']) {
    it(`as the \`formatValue\` of <${tag}> is none`, async () => {
      const { slider } = await mount(`<${tag} id="slider"></${tag}>`);
      slider.formatValue = '%';
      expect([slider.formatValue, takeWarnings()]).to.deep.equal([
        undefined,
        [`<${tag} formatValue>: expected a function.`],
      ]);
    });
  }

  it('as `guard` refuses, and as `load` is none', async () => {
    const { router, about, account, errors } = await mountRouter();
    about.guard = 'isSignedIn';
    account.load = Promise.resolve();
    expect([await router.navigate('about'), await router.navigate('orders')]).to.deep.equal([false, true]);
    expect([errors, takeWarnings()]).to.deep.equal([
      [],
      ['<bare-route guard>: expected a function.', '<bare-route load>: expected a function.'],
    ]);
  });

  it('as a falsy `guard` is none, as from `isPrivate && check`', async () => {
    const { router, about } = await mountRouter();
    about.guard = false;
    expect(await router.navigate('about')).to.equal(true);
  });

  it('as `state` leaves a scope without a store', async () => {
    const { scope } = await mount(`<bare-scope id="scope" state='{"a": 1}'></bare-scope>`);
    scope.state = circular;
    expect([scope.store, takeWarnings().length]).to.deep.equal([undefined, 1]);
  });
});
