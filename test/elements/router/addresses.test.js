import { expect, expectFocus, takeWarnings } from '../../support/index.js';
import { address, mountRouter, shop } from './support.js';

describe('bare-router: addresses', () => {
  for (const base of ['/c++', '/a:b', '/(old)', '/*', '/{x}', '/a.b/é f']) {
    it(`reads the base ${base} as plain text`, async () => {
      const { router, shown } = await mountRouter(
        `${shop}<bare-route name="missing" fallback></bare-route>`,
        `mode="memory" base="${base}"`,
      );
      expect(router.href('product', { id: 7 })).to.equal(`${encodeURI(base)}/products/7`);
      await router.navigate(`${base}/account/orders`);
      expect([shown(), router.current.params]).to.deep.equal(['account orders', {}]);
      await router.navigate('/other/about');
      expect(shown()).to.equal('missing');
    });
  }

  it('takes a path that spells such a base out', async () => {
    const { router } = await mountRouter(
      '<bare-route name="help" path="/c++/help"></bare-route>',
      'mode="memory" base="/c++"',
    );
    expect(router.href('help')).to.equal('/c++/help');
  });

  for (const path of ['#/x', '/x#y', '/x?y=1', '/:x?y=1', '/x\\?y', 'https://a.invalid/x', '/about/']) {
    it(`warns of the path ${path}, which cannot match`, async () => {
      await mountRouter(`${shop}<bare-route name="x" path="${path}"></bare-route>`);
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<bare-route path="${path}">`);
    });
  }

  it('does not warn of paths that can', async () => {
    await mountRouter(`${shop}<bare-route path="/a/:b?/c=d"></bare-route><bare-route path="/:n((?=1)[^#]+)"></bare-route>
      <bare-route path="/account"><bare-route name="more"></bare-route></bare-route>`);
    expect(takeWarnings()).to.deep.equal([]);
  });

  it('reveals an anchor in memory mode, past its namesake in another view', async () => {
    const before = address();
    const { router, outer, inner } = await mountRouter(`<bare-route name="a"><p id="t"></p></bare-route>
      <bare-route name="b"><details id="outer"><summary>A</summary><details id="inner"><summary><b id="t">B</b></summary></details></details></bare-route>`);
    await router.navigate('/b#t');
    expect([outer.open, inner.open, address()]).to.deep.equal([true, false, before]);
    expectFocus(inner.querySelector('b'));
  });
});
