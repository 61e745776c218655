// The whole kit, used in each of the places where a page may put it.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { useChromium } from '../support/pages.js';
import { kit, script, servePages, startQuest, tags, theme } from './support.js';

const server = await servePages({
  '/strict': {
    body: `<!doctype html>${theme}${script}${kit}`,
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  },
  '/shadow': `${script}<div><template shadowrootmode="open">${theme}${kit}</template></div>${theme}`,
  '/plain': theme + script + kit,
  '/empty': theme,
  '/framed': '<iframe src="/plain" width="1000" height="650"></iframe>',
  '/adopting': `${script}<iframe src="/empty" width="1000" height="650"></iframe>${kit}`,
  '/unregistered': theme + kit,
  '/favicon.ico': '',
});

async function useEverything(page, where = page) {
  const get = (role, name, states) => where.getByRole(role, { name, exact: true, ...states });
  await where.locator('bare-spatial-nav').evaluate(startQuest);
  await where.getByText('Errand').waitFor();
  await get('textbox', 'Name').fill('Kim');
  await get('checkbox', 'Subtitles').check();
  await get('switch', 'Music').uncheck();
  await get('radio', 'Easy').press('ArrowRight');
  await get('slider', 'Volume').click();
  await where.getByText('At 50').waitFor();
  await get('combobox', 'Hero').click();
  await get('option', 'Bram').click();
  const data = await where
    .locator('form')
    .first()
    .evaluate((form) => `${new URLSearchParams(new FormData(form))}`);
  assert.equal(data, 'name=Kim&box=on&mode=hard&volume=50&hero=Bram');

  await get('button', 'Open').hover();
  await get('tooltip', 'Opens a dialog').waitFor();
  await get('button', 'Open').click();
  await get('button', 'More').click();
  await get('switch', 'Inner').check();
  await page.keyboard.press('Escape');
  await get('button', 'More', { expanded: false }).waitFor();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await get('dialog', 'Dialog').waitFor({ state: 'hidden' });

  await get('button', 'File').click();
  await get('menuitem', 'Recent').press('ArrowRight');
  await get('menuitem', 'First').click();
  await get('button', 'Got it').click();
  await get('button', 'Leave').click();
  await get('button', 'Return').waitFor();
  for (const selector of [
    'bare-step-hud[finished]',
    'bare-scroll[overflow-y]',
    'bare-fps[level]',
    'bare-image:not([loading], [error])',
  ]) {
    await where.locator(selector).waitFor({ state: 'attached' });
  }
}

describe('the whole kit', () => {
  const open = useChromium();
  after(server.close);

  async function openQuietly(test, path) {
    const page = await open(test);
    const complaints = [];
    page.on('console', (message) => complaints.push(message.text()));
    test.after(() => assert.deepEqual(complaints, []));
    await page.goto(server.origin + path);
    return page;
  }

  it('is all in the fixture', () => {
    assert.deepEqual(
      tags.filter((tag) => !kit.includes(`</${tag}>`)),
      [],
    );
  });

  it('works under a strict CSP with Trusted Types', async (test) => {
    const page = await openQuietly(test, '/strict');
    assert.equal(
      await page.evaluate(() => trustedTypes.getAttributeType('script', 'src')),
      'TrustedScriptURL',
    );
    await useEverything(page);
  });

  it('works inside a shadow root', async (test) => {
    await useEverything(await openQuietly(test, '/shadow'));
  });

  it('works inside an iframe', async (test) => {
    const page = await openQuietly(test, '/framed');
    await useEverything(page, page.frameLocator('iframe'));
  });

  it('works after a move into an iframe that has not loaded it', async (test) => {
    const page = await openQuietly(test, '/adopting');
    await page.evaluate(() => frames[0].document.body.append(document.querySelector('bare-spatial-nav')));
    await useEverything(page, page.frameLocator('iframe'));
  });

  it('works in an iframe that is its first place', async (test) => {
    const page = await openQuietly(test, '/adopting');
    await page.evaluate((innerHTML) => {
      document.querySelector('bare-spatial-nav').remove();
      const { content } = Object.assign(document.createElement('template'), { innerHTML });
      frames[0].document.body.append(document.importNode(content, true));
    }, kit);
    await useEverything(page, page.frameLocator('iframe'));
  });

  it('works with its tags shared out between two copies of the package', async (test) => {
    const page = await openQuietly(test, '/unregistered');
    const copies = await page.evaluate(async () => {
      const define = customElements.define.bind(customElements);
      customElements.define = (tag, type) =>
        /dialog|button|select|option|scope|text/.test(tag) && define(tag, type);
      const first = await import('/dist/bundle.js?first');
      customElements.define = define;
      const second = await import('/dist/bundle.js');
      return [
        customElements.get('bare-dialog') === first.BareDialog,
        customElements.get('bare-popover') === second.BarePopover,
      ];
    });
    assert.deepEqual(copies, [true, true]);
    await useEverything(page);
  });

  it('hides under each theme what should not flash before the upgrade', async (test) => {
    const page = await openQuietly(test, '/unregistered');
    for (const name of ['clean', 'pixel', 'hologram']) {
      const shown = await page.evaluate(async (name) => {
        const link = document.querySelector('link');
        await new Promise((onload) => Object.assign(link, { onload, href: `/themes/${name}.css?again` }));
        return document.body.innerText;
      }, name);
      assert.match(shown, /Subtitles/);
      assert.doesNotMatch(shown, /Close|Opens a dialog|Grid|Bram|Well done|Return/, name);
    }
  });
});
