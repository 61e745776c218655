import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serveEntries } from '../entries.js';
import { useChromium } from '../../support/pages.js';

const files = new Map();
const requests = [];
const server = await serveEntries(['styles'], (pathname) => {
  requests.push(pathname);
  return files.get(pathname);
});

const sheet = (width) => JSON.stringify({ '.größe': { width } }, null, 2);
const padded = (text, bytes) => text + ' '.repeat(bytes - Buffer.byteLength(text));
const serveFile = (path, body) =>
  files.set(
    path,
    Promise.resolve(body).then((body) => ({ body })),
  );

describe('bare-styles, under a strict content security policy', () => {
  const open = useChromium();
  after(server.close);

  async function setUp(test, markup) {
    const page = await open(test, server.page(`<div class="größe"></div>${markup}`));
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await page.evaluate(() => {
      window.seen = [];
      window.box = document.querySelector('.größe');
      window.styles = document.querySelector('bare-styles');
      for (const type of ['load', 'error'])
        document.addEventListener(type, ({ detail }) => window.seen.push(detail?.message ?? type), true);
    });
    const next = async () => (await page.waitForFunction(() => window.seen.shift())).jsonValue();
    const width = () => page.evaluate(() => getComputedStyle(window.box).width);
    let count = 0;
    async function load(body) {
      const path = `/${count++}.json`;
      if (body === undefined) files.delete(path);
      else serveFile(path, body);
      await page.evaluate((path) => (window.styles.src = path), path);
      return next();
    }
    return { page, warnings, next, width, load };
  }

  it('reads UTF-8 and UTF-16, with and without a byte-order mark', async (test) => {
    const { load, width } = await setUp(test, '<bare-styles></bare-styles>');
    const little = (text) => Buffer.from(text, 'utf16le');
    let size = 0;
    for (const encode of [Buffer.from, little, (text) => little(text).swap16()]) {
      for (const mark of ['', '\ufeff']) {
        assert.equal(await load(encode(mark + sheet(++size).replaceAll('\n', '\r\n'))), 'load');
        assert.equal(await width(), `${size}px`);
      }
    }
  });

  it('fires error with the cause, and keeps the last good styles', async (test) => {
    const { load, width, warnings } = await setUp(test, '<bare-styles></bare-styles>');
    assert.equal(await load(padded(sheet(5), 1024 * 1024)), 'load');
    for (const [body, cause] of [
      [undefined, /answered 404/],
      ['', /not valid JSON/],
      ['<!doctype html>', /not valid JSON/],
      [sheet('wide'), /\.größe: width cannot be "wide"/],
      [Buffer.from(sheet(6), 'latin1'), /not in UTF-8 or UTF-16/],
      [padded(sheet(6), 1024 * 1024 + 1), /limit of 1 MiB/],
    ]) {
      assert.match(await load(body), cause);
      assert.equal(await width(), '5px');
      assert.match(warnings.at(-1), cause);
    }
  });

  it('warns of a selector that the browser cannot read, and applies the rest', async (test) => {
    const { load, width, warnings } = await setUp(test, '<bare-styles></bare-styles>');
    assert.equal(await load('{"a:bogus": "w:1", ".größe": "w:2"}'), 'load');
    assert.equal(await width(), '2px');
    assert.match(warnings.join(), /selector "a:bogus"/);
  });

  it('applies edits while it watches, reports each once, and stops when removed', async (test) => {
    const { page, load, next, width } = await setUp(test, '<bare-styles watch></bare-styles>');
    await load(sheet(1));
    serveFile('/0.json', '{');
    assert.match(await next(), /not valid JSON/);
    await page.waitForResponse('**/0.json');
    serveFile('/0.json', sheet(2));
    assert.equal(await next(), 'load');
    assert.equal(await width(), '2px');

    await page.clock.install();
    await page.waitForResponse('**/0.json');
    await page.evaluate(() => window.styles.remove());
    requests.length = 0;
    await page.clock.runFor(5000);
    assert.equal(await page.evaluate(() => fetch('/end').then(() => document.adoptedStyleSheets.length)), 0);
    assert.deepEqual(requests, ['/end']);
  });

  it('follows the order of the elements and the latest src, whichever file is slow', async (test) => {
    const { page, next, width, load } = await setUp(
      test,
      '<bare-styles></bare-styles><bare-styles></bare-styles>',
    );
    serveFile('/second.json', sheet(2));
    await page.evaluate(() => (window.styles.nextElementSibling.src = '/second.json'));
    await next();
    let release;
    serveFile('/slow.json', new Promise((resolve) => (release = resolve)));
    await page.evaluate(() => (window.styles.src = '/slow.json'));
    await load(sheet(1));
    release(sheet(9));
    assert.equal(await width(), '2px');
    await page.evaluate(() => window.styles.nextElementSibling.removeAttribute('src'));
    assert.equal(await width(), '1px');
  });

  it('styles only its own root, and takes its styles along in a move', async (test) => {
    const { page, load, width } = await setUp(test, '<bare-styles></bare-styles><p></p>');
    await load(sheet(7));
    const inside = await page.evaluate(() => {
      const root = document.querySelector('p').attachShadow({ mode: 'open' });
      root.append(window.box.cloneNode(), window.styles);
      return getComputedStyle(root.firstChild).width;
    });
    assert.equal(inside, '7px');
    assert.notEqual(await width(), '7px');
  });
});
