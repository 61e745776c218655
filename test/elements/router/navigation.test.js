import fc from 'fast-check';
import { expect, record, settled, until } from '../../support/index.js';
import { mountRouter, shop } from './support.js';

describe('bare-router: guards, loads and races', () => {
  it('stays when `beforenavigate` is cancelled, also for Back', async () => {
    const { router, shown } = await mountRouter();
    await router.navigate('about');
    let refuses = true;
    const asked = record(router, 'beforenavigate', (event) => {
      if (refuses) event.preventDefault();
      return `${event.detail.from.name} ${event.detail.to.name}`;
    });
    expect(await router.navigate('orders')).to.equal(false);
    router.back();
    await settled();
    expect([shown(), ...asked]).to.deep.equal(['about', 'about orders', 'about home']);
    refuses = false;
    router.back();
    await until(() => shown() === 'home');
  });

  it('asks the guards from the outside in, and loads only what is new', async () => {
    const { router, account, orders } = await mountRouter();
    const calls = [];
    for (const route of [account, orders]) {
      route.guard = ({ name, from }) => void calls.push(`guard ${route.name} ${from.name}>${name}`);
      route.load = ({ params }) => calls.push(`load ${route.name} ${params.page}`);
    }
    await router.navigate('overview', { page: 1 });
    await router.navigate('orders', { page: 2 });
    expect(calls).to.deep.equal([
      'guard account home>overview',
      'load account 1',
      'guard account overview>orders',
      'guard orders overview>orders',
      'load orders 2',
    ]);
  });

  for (const [verdict, url] of [
    [false, '/'],
    ['about', '/about'],
    ['/about?next=1', '/about?next=1'],
    [{ name: 'product', params: { id: 3 } }, '/products/3'],
  ]) {
    it(`ends at ${url} when a guard returns ${JSON.stringify(verdict)}`, async () => {
      const { router, account, shown } = await mountRouter();
      account.guard = async () => verdict;
      account.load = () => expect.fail('A refused route should not load.');
      expect(await router.navigate('orders')).to.equal(false);
      expect([router.current.url, router.loading]).to.deep.equal([url, false]);
      router.back();
      await until(() => shown() === 'home');
    });
  }

  it('stops a redirect loop with an error that names it', async () => {
    const { router, about, account, shown, errors } = await mountRouter();
    about.guard = () => 'account';
    account.guard = () => 'about';
    expect(await router.navigate('about')).to.equal(false);
    expect(errors[0]).to.contain('Redirect loop: /about → /account → /about');
    expect([shown(), errors.length]).to.deep.equal(['home', 1]);
  });

  it('takes a URL object from a guard as a redirect', async () => {
    const { router, about, shown } = await mountRouter();
    about.guard = () => new URL('/account/orders', location);
    expect([await router.navigate('about'), shown()]).to.deep.equal([false, 'account orders']);
  });

  it('refuses a redirect to another site', async () => {
    const { router, about, shown, errors } = await mountRouter();
    about.guard = () => 'https://other.invalid/';
    await router.navigate('about');
    expect([shown(), ...errors]).to.deep.equal(['home', 'https://other.invalid/ is not a URL of this app.']);
  });

  it('keeps the old view while it loads, and after a load fails', async () => {
    const { router, about, shown, events, errors } = await mountRouter();
    const load = Promise.withResolvers();
    about.load = () => load.promise;
    const arrival = router.navigate('about');
    await settled();
    expect([shown(), router.loading]).to.deep.equal(['home', true]);
    load.reject(new Error('Offline'));
    expect([await arrival, shown(), router.loading, events, errors]).to.deep.equal([
      false,
      'home',
      false,
      [],
      ['Offline'],
    ]);
    about.load = undefined;
    expect(await router.navigate('about')).to.equal(true);
  });

  it('shows what a load adds to its route', async () => {
    const { router, about } = await mountRouter();
    about.load = async () =>
      (about.innerHTML =
        '<template><p>Lazy</p></template><bare-route name="team" path="/">Team</bare-route>');
    expect(await router.navigate('about')).to.equal(true);
    await until(() => router.current.name === 'team');
    expect(about.querySelectorAll('p').length).to.equal(1);
  });

  it('aborts a load that a later navigation overtakes, or whose router is removed', async () => {
    const { router, about, errors } = await mountRouter();
    const signals = [];
    about.load = ({ signal }) => new Promise(() => signals.push(signal));
    for (const overtake of [() => router.navigate('orders'), () => router.remove()]) {
      const slow = router.navigate('about');
      await settled();
      await overtake();
      expect([await slow, signals.pop().aborted, router.loading, errors]).to.deep.equal([
        false,
        true,
        false,
        [],
      ]);
    }
  });

  it('shows only the latest navigation, in whatever order loads end or fail', async () => {
    const { router, product, errors } = await mountRouter();
    const loaded = record(product, 'pageload', ({ detail }) => detail.params.id);
    const property = fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.boolean(), { minLength: 1, maxLength: 5 }),
      async (scheduler, works) => {
        await router.navigate('home');
        loaded.length = errors.length = 0;
        product.load = ({ params }) =>
          scheduler
            .schedule(Promise.resolve())
            .then(() => works[params.id] || Promise.reject(new Error(params.id)));
        const arrivals = [];
        for (const id of works.keys()) {
          arrivals.push(router.navigate('product', { id }));
          await null;
        }
        const arrived = await scheduler.waitFor(Promise.all(arrivals));
        await scheduler.waitIdle();
        const last = works.length - 1;
        expect(arrived).to.deep.equal(works.map((ok, id) => ok && id === last));
        expect([loaded, errors]).to.deep.equal(works[last] ? [[`${last}`], []] : [[], [`${last}`]]);
        expect(router.loading).to.equal(false);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  for (const type of ['beforenavigate', 'pageunload', 'pageload']) {
    it(`lets a ${type} listener navigate`, async () => {
      const { router, shown, events } = await mountRouter();
      router.addEventListener(type, () => router.navigate('orders'), { once: true });
      await router.navigate('about');
      await settled();
      expect(shown()).to.equal('account orders');
      expect(events.includes('pageload about')).to.equal(events.includes('pageunload about'));
    });
  }

  it('swaps in a view transition, and still shows only the latest', async () => {
    const { router, about, shown, events } = await mountRouter(shop, 'mode="memory" transition');
    const inTransition = record(about, 'pageload', () =>
      document.documentElement.matches(':active-view-transition'),
    );
    const first = router.navigate('orders');
    await null;
    await null;
    expect([await router.navigate('about'), await first, shown()]).to.deep.equal([true, false, 'about']);
    expect([inTransition, events]).to.deep.equal([[true], ['pageunload home', 'pageload about']]);
    await until(() => !document.documentElement.matches(':active-view-transition'));
  });
});
