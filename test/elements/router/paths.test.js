import fc from 'fast-check';
import { buildUrl, compile, joinPaths } from '../../../src/elements/router/paths.ts';
import { expect } from '../../support/index.js';
import { mountRouter, shop } from './support.js';

const awkward = fc.constantFrom(
  '',
  '.',
  '..',
  ',',
  '.,',
  '/',
  '\\',
  '%',
  '%2F',
  '%2e',
  '?',
  '#',
  '+',
  ' ',
  '&',
  '=',
  ':id',
  '*',
);
const anyText = fc.oneof(fc.string({ unit: 'binary' }), awkward, fc.string({ unit: awkward, maxLength: 4 }));

describe('router paths', () => {
  for (const [path, params, url] of [
    ['', {}, '/'],
    ['/a/:id', { id: 0, on: false, no: null, none: undefined }, '/a/0?on=false'],
    ['/a/:id/:tab?', { id: 'x y' }, '/a/x%20y'],
    ['/a/:tab?', { tab: '' }, '/a?tab='],
    ['/a/:id(\\d+)', { id: 12 }, '/a/12'],
    ['/a/:kind((?:x|y)z)/b', { kind: 'yz' }, '/a/yz/b'],
    ['/:name.:type', { name: 'a', type: 'png' }, '/a.png'],
    ['/files/:rest+', { rest: 'a/b c' }, '/files/a/b%20c'],
    ['/files/:rest*', {}, '/files'],
    ['/files/*', { 0: 'a/b' }, '/files/a/b'],
    ['/files/*', {}, '/files'],
    ['/post/:id(\\d+){-:slug}?', { id: 1 }, '/post/1'],
    ['/post/:id(\\d+){-:slug}?', { id: 1, slug: 'hi' }, '/post/1-hi'],
    ['/book{s}?', {}, '/book'],
    ['/a\\:b', {}, '/a:b'],
    ['/größe/:größe', { größe: 'ä' }, '/größe/%C3%A4'],
    ['/a/:constructor?', {}, '/a'],
  ]) {
    it(`builds ${url} from ${path}`, () => expect(buildUrl(path, params)).to.equal(url));
  }

  it('names a param that is missing, and a value that does not fit', () => {
    expect(() => buildUrl('/a/:id', { id: null })).to.throw('needs the param "id"');
    expect(() => buildUrl('/a/:id(\\d+)', { id: 'x' })).to.throw('/a/x does not fit');
    expect(() => buildUrl('/:a-:b', { a: 'x-y', b: 'z' })).to.throw('does not fit');
  });

  it('makes nothing of a trailing slash, in the pattern or the URL', () => {
    for (const path of ['/a/:id', '/a/:id/', 'a/:id'])
      for (const url of ['/shop/a/1', '/shop/a/1/'])
        expect(compile(joinPaths('/shop', path))(url)).to.deep.equal({ id: '1' });
  });

  it('keeps a bad escape as it is, and replaces half a surrogate pair', () => {
    expect(compile('/:id')('/%E0%A4%A')).to.deep.equal({ id: '%E0%A4%A' });
    expect(buildUrl('/:id', { id: '\ud800' })).to.equal('/%EF%BF%BD');
  });

  it('gives any text back as it went into href() or navigate()', async () => {
    const { router } = await mountRouter(
      `${shop}<bare-route name="file" path="/f/:a/x/:rest+"></bare-route>`,
    );
    const property = fc.asyncProperty(anyText, anyText, anyText, fc.boolean(), async (a, rest, q, byHref) => {
      const params = { a, rest, q };
      const arrived = await (byHref
        ? router.navigate(router.href('file', params))
        : router.navigate('file', params));
      expect([arrived, router.current.name, router.current.params]).to.deep.equal([true, 'file', params]);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('never throws for a malformed URL', async () => {
    const { router, shown } = await mountRouter();
    const start = fc.constantFrom('/', '//', '/products/', '/.//', 'http://', 'x:', '?', '#', '#/', '/\\');
    const property = fc.asyncProperty(start, anyText, async (start, rest) => {
      expect(await router.navigate(start + rest)).to.be.a('boolean');
      expect(router.current.url).to.match(/^\/(?!\/)/);
      expect(shown()).to.contain(router.current.name);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
