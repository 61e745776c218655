// Each app runs with native controls and with ours, and must send the same requests.

import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { exec } from '../support/packed.js';
import { useChromium } from '../support/pages.js';
import { bundle } from './support/bundle.js';
import { byRole } from './support/settings.js';
import { makeWorkspace } from './support/workspace.js';

const workspace = makeWorkspace();

const controls = {
  native: {
    submit: (attributes, label) => `<button ${attributes}>${label}</button>`,
    checkbox: (attributes, label) => `<input type="checkbox" aria-label="${label}" ${attributes}>`,
    switch: (attributes, label) =>
      `<input type="checkbox" role="switch" aria-label="${label}" ${attributes}>`,
    radios: (attributes) =>
      ['s', 'l']
        .map((size) => `<input type="radio" aria-label="${size}" value="${size}" ${attributes}>`)
        .join(''),
    select: (attributes) => `<select ${attributes}><option>easy</option><option>hard</option></select>`,
    slider: (attributes) => `<input type="range" ${attributes}>`,
  },
  bare: {
    submit: (attributes, label) => `<bare-button type="submit" ${attributes}>${label}</bare-button>`,
    checkbox: (attributes, label) => `<bare-checkbox ${attributes}>${label}</bare-checkbox>`,
    switch: (attributes, label) => `<bare-switch ${attributes}>${label}</bare-switch>`,
    radios: (attributes) =>
      `<bare-radio-group ${attributes}><bare-radio value="s">s</bare-radio><bare-radio value="l">l</bare-radio></bare-radio-group>`,
    select: (attributes) =>
      `<bare-select ${attributes}><bare-option>easy</bare-option><bare-option>hard</bare-option></bare-select>`,
    slider: (attributes) => `<bare-slider ${attributes}></bare-slider>`,
  },
};

const kit = '<script type="module" src="/node_modules/bare-elements/dist/bundle.js"></script>';
const library = (path) => `${kit}<script defer src="/node_modules/${path}"></script>`;
const app = (name) => `<script type="module" src="/out/react/${name}.js"></script>`;

/** What the server shows and has heard in the test that is running. It answers once `held` is settled. */
let site;
const requests = new EventEmitter();

const server = await serve(workspace, async ({ pathname, search }, request) => {
  if (pathname.includes('.')) return undefined;
  if (pathname === '/' || pathname === '/next') {
    return `<!doctype html><html lang="en"><title>App</title><link rel="icon" href="data:,">
      <link rel="stylesheet" href="/node_modules/bare-elements/themes/clean.css">${site.head}
      <main>${pathname === '/' ? site.body : '<h1>Next</h1>'}</main>`;
  }
  const { heard, held } = site;
  const data = search.slice(1) + (await text(request));
  if (pathname !== '/end') heard.push(`${pathname} ${data}`);
  requests.emit('request');
  await held;
  return { status: 204 };
});

describe('form libraries', () => {
  const open = useChromium();
  after(server.close);

  async function start(test, head, body, query = '') {
    site = { head, body, heard: [], complaints: [] };
    const page = await open(test);
    const { complaints } = site;
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.setDefaultTimeout(10_000);
    await page.goto(`${server.origin}/?${query}`);
    return page;
  }

  /** Does something that must send a request, and waits for its answer. */
  async function sending(page, action) {
    await Promise.all([page.waitForResponse((response) => response.status() === 204), action()]);
  }

  /** Every request so far. One more round trip gives a stray one the time to arrive. */
  async function heard(page) {
    await page.evaluate(() => fetch('/end').then(() => {}));
    return site.heard;
  }

  const press = (page, name) => sending(page, () => byRole(page, 'button', name).click());
  const data = (page) => page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);

  async function choose(page, option) {
    if (await page.locator('select').count()) return page.locator('select').selectOption(option);
    await page.getByRole('combobox').click();
    return byRole(page, 'option', option).click();
  }

  /** Changes the switch, a checkbox of the list, the radios and the slider. */
  async function changeAll(page) {
    await byRole(page, 'switch', 'Music', { checked: true }).click();
    await byRole(page, 'checkbox', 'b', { checked: false }).click();
    await byRole(page, 'radio', 'l').click();
    await page.getByRole('slider').press('ArrowRight');
  }

  /** A test for each kind of control, which expects the same requests of both. */
  function sends(title, { head, markup = () => '', query = '' }, script, expected) {
    for (const [kind, tags] of Object.entries(controls)) {
      it(`${title} (${kind})`, async (test) => {
        const page = await start(test, head, markup(tags), `${query}&kind=${kind}`);
        await script(page);
        assert.deepEqual(await heard(page), expected);
      });
    }
  }

  const first = { terms: true, music: true, tags: ['a'], size: 's', volume: 30 };
  const changed = { terms: true, music: false, tags: ['a', 'b'], size: 'l', volume: 31 };
  const saved = (...states) => states.map((state) => `/save ${JSON.stringify(state)}`);

  describe('React', () => {
    const head = app('forms');
    before(() => bundle(workspace, 'react/forms.tsx'));

    sends(
      'react-hook-form validates, reads and resets',
      { head, query: 'app=Hooked' },
      async (page) => {
        await byRole(page, 'button', 'Save').click();
        await page.getByRole('alert').waitFor();
        await byRole(page, 'checkbox', 'Terms').click();
        await press(page, 'Save');
        await changeAll(page);
        await press(page, 'Save');
        await byRole(page, 'button', 'Reset').click();
        await byRole(page, 'checkbox', 'Terms', { checked: false }).click();
        await press(page, 'Save');
      },
      saved(first, changed, first),
    );

    sends(
      'react-hook-form sets and reads a select',
      { head, query: 'app=HookedSelect' },
      async (page) => {
        await press(page, 'Save');
        await choose(page, 'easy');
        await press(page, 'Save');
      },
      saved({ mode: 'hard' }, { mode: 'easy' }),
    );

    sends(
      "runs the form's action, or the button's",
      { head, query: 'app=Actions' },
      async (page) => {
        for (const name of ['Publish', 'Save', 'Plain']) await press(page, name);
      },
      ['/publish title=Hi', '/save title=Hi&do=save', '/plain title=Hi'],
    );

    it('keeps a controlled value through the reset after an action', async (test) => {
      const page = await start(test, head, '', 'app=Controlled');
      await page.getByRole('slider').press('ArrowRight');
      await press(page, 'Save');
      await page.getByText('Resets: 1').waitFor();
      await press(page, 'Save');
      assert.deepEqual(await heard(page), ['/save volume=40', '/save volume=40']);
    });

    it('gives a route its guard and its load', async (test) => {
      const page = await start(test, head, '', 'app=Routes');
      await byRole(page, 'button', 'To vault').click();
      await page.getByText('guarded').waitFor();
      assert.equal(await page.locator('bare-route[active]').textContent(), 'Home');
      await byRole(page, 'button', 'To level').click();
      await page.getByText('guarded,loaded').waitFor();
      await page.locator('bare-route[active]', { hasText: 'Level' }).waitFor();
    });
  });

  describe('React on a server', () => {
    let html;
    before(async () => {
      await bundle(workspace, 'react/defaults-server.tsx', { platform: 'node', packages: 'external' });
      html = JSON.parse(exec(workspace, process.execPath, 'out/react/defaults-server.js'));
      await bundle(workspace, 'react/defaults-hydrate.tsx', { splitting: true });
    });

    async function hydrate(test, name, head = '') {
      assert.match(html[name], /aria-busy="true"/);
      const page = await start(test, head + app('defaults-hydrate'), html[name], name);
      await page.locator('[aria-busy=false]').waitFor({ state: 'attached' });
      return page;
    }

    for (const [when, head] of Object.entries({ after: '', before: kit })) {
      it(`starts at the defaults and resets to them, if registered ${when} hydration`, async (test) => {
        const page = await hydrate(test, 'Defaults', head);
        if (when === 'after') assert.deepEqual(site.complaints, []);
        assert.equal(await data(page), 'terms=yes&music=on&volume=30&pitch=7&size=b&mode=b');
        await byRole(page, 'checkbox', 'Terms').click();
        for (const name of ['Music', 'Cheats']) await byRole(page, 'switch', name).click();
        await byRole(page, 'slider', 'Volume').press('End');
        await byRole(page, 'radio', 'c').click();
        await choose(page, 'c');
        const entered = 'cheats=on&volume=100&pitch=7&size=c&mode=c';
        assert.equal(await data(page), entered);
        await byRole(page, 'button', 'Reset').click();
        assert.equal(await data(page), 'terms=yes&music=on&volume=30&pitch=5&size=b&mode=b');
      });
    }

    it('keeps a box unticked in a clone', async (test) => {
      const page = await hydrate(test, 'Defaults');
      const box = byRole(page, 'checkbox', 'Terms');
      await box.click();
      assert.equal(
        await box.evaluate((box) => document.body.appendChild(box.cloneNode(true)).checked),
        false,
      );
    });

    it('loads only what the app asks for', async (test) => {
      const page = await hydrate(test, 'Few');
      const defined = await page.evaluate(() =>
        ['checkbox', 'slider', 'select'].filter((name) => customElements.get(`bare-${name}`)),
      );
      assert.deepEqual(defined, ['checkbox', 'slider']);
    });
  });

  describe('Alpine', () => {
    const markup = (c) => `<form x-data='{ state: ${JSON.stringify({ ...first, mode: 'hard' })} }'
        @submit.prevent="fetch('/save', { method: 'POST', body: JSON.stringify(state) })">
      ${c.checkbox('x-model="state.terms"', 'Terms')} ${c.switch('x-model="state.music"', 'Music')}
      ${['a', 'b'].map((tag) => c.checkbox(`x-model="state.tags" value="${tag}"`, tag)).join('')}
      ${c.radios('x-model="state.size"')} ${c.select('x-model="state.mode"')}
      ${c.slider('x-model.number="state.volume"')} ${c.submit('', 'Save')}</form>`;

    sends(
      'x-model binds both ways',
      { head: library('alpinejs/dist/cdn.js'), markup },
      async (page) => {
        await byRole(page, 'radio', 's', { checked: true }).waitFor();
        await byRole(page, 'checkbox', 'a', { checked: true }).waitFor();
        await changeAll(page);
        assert.equal(await page.getByRole('combobox').evaluate(({ value }) => value), 'hard');
        await choose(page, 'easy');
        await press(page, 'Save');
        await byRole(page, 'checkbox', 'Terms', { checked: true }).click();
        await press(page, 'Save');
      },
      saved({ ...changed, mode: 'easy' }, { ...changed, terms: false, mode: 'easy' }),
    );
  });

  for (const version of [2, 4]) {
    describe(`htmx ${version}`, () => {
      const head = library(`htmx${version}/dist/htmx.js`);
      const inForm = (content) => ({
        head,
        markup: (c) => `<form id="post" hx-post="/save"><input name="title" value="Hi">${content(c)}</form>`,
      });

      sends(
        'a checkbox posts its value only while it is ticked',
        {
          head,
          markup: (c) => c.checkbox('name="done" checked hx-post="/save" hx-trigger="change"', 'Done'),
        },
        async (page) => {
          for (const checked of [true, false])
            await sending(page, () => byRole(page, 'checkbox', 'Done', { checked }).click());
        },
        ['/save ', '/save done=on'],
      );

      sends(
        'a form posts every control',
        inForm(
          (c) =>
            c.switch('name="music" checked', 'Music') +
            c.checkbox('name="tags" value="b"', 'b') +
            c.radios('name="size"') +
            c.select('name="mode"') +
            c.slider('name="volume"') +
            c.submit('', 'Save'),
        ),
        async (page) => {
          await changeAll(page);
          await choose(page, 'hard');
          await press(page, 'Save');
        },
        ['/save title=Hi&tags=b&size=l&mode=hard&volume=51'],
      );

      sends(
        'a form posts the button that submits it',
        inForm(
          (c) =>
            c.submit('name="do" value="draft"', 'Draft') +
            c.submit('name="do" value="publish"', '<b>Publish</b>'),
        ),
        async (page) => {
          await press(page, 'Publish');
          await sending(page, () => page.getByRole('textbox').press('Enter'));
          await sending(page, () => byRole(page, 'button', 'Publish').press(' '));
        },
        ['publish', 'draft', 'publish'].map((action) => `/save title=Hi&do=${action}`),
      );

      sends(
        'a form posts a button that is outside it',
        {
          head,
          markup: (c) =>
            inForm(() => '').markup(c) + c.submit('type="submit" form="post" name="do" value="it"', 'Save'),
        },
        (page) => press(page, 'Save'),
        ['/save title=Hi&do=it'],
      );

      sends(
        'a submit button with its own address posts only there',
        inForm((c) => c.submit('hx-post="/publish"', '<b>Publish</b>')),
        async (page) => {
          await press(page, 'Publish');
          await sending(page, () => page.getByRole('textbox').press('Enter'));
        },
        ['/publish title=Hi', '/publish title=Hi'],
      );

      it('sends the new value of a select that names its trigger', async (test) => {
        const page = await start(
          test,
          head,
          `<bare-select name="mode" hx-get="/save" hx-trigger="change">
          <bare-option>easy</bare-option><bare-option>hard</bare-option></bare-select>`,
        );
        await sending(page, () => choose(page, 'hard'));
        assert.deepEqual(await heard(page), ['/save mode=hard']);
      });

      it('sends the entry of a button with its own address', async (test) => {
        const button =
          version === 2
            ? `<bare-button type="submit" hx-post="/publish" hx-vals='{"do": "publish"}'>`
            : '<bare-button type="submit" hx-post="/publish" name="do" value="publish">';
        const page = await start(test, head, `<form hx-post="/save">${button}Publish</bare-button></form>`);
        await press(page, 'Publish');
        assert.deepEqual(await heard(page), ['/publish do=publish']);
      });
    });
  }

  describe('Turbo', () => {
    const head = library('@hotwired/turbo/dist/turbo.es2017-umd.js');
    const form = (attributes) => ({
      head,
      markup: (c) =>
        `<form method="post" action="/save">${c.submit(`id="save" name="do" value="it" ${attributes}`, 'Save')}</form>`,
    });

    sends(
      'asks first, and sends nothing if refused',
      form('data-turbo-confirm="Sure?"'),
      async (page) => {
        const answer = async (how) => {
          const asked = page
            .waitForEvent('dialog')
            .then((dialog) => dialog[how]().then(() => dialog.message()));
          await byRole(page, 'button', 'Save').click();
          assert.equal(await asked, 'Sure?');
        };
        await answer('dismiss');
        await sending(page, () => answer('accept'));
      },
      ['/save do=it'],
    );

    sends(
      'is busy until the answer comes, and then works again',
      form('data-turbo-submits-with="Saving"'),
      async (page) => {
        let answer;
        site.held = new Promise((resolve) => (answer = resolve));
        await Promise.all([once(requests, 'request'), byRole(page, 'button', 'Save').click()]);
        await byRole(page, 'button', 'Saving', { disabled: true }).click({ force: true });
        await sending(page, answer);
        await byRole(page, 'button', 'Save', { disabled: false }).waitFor();
        await press(page, 'Save');
      },
      ['/save do=it', '/save do=it'],
    );

    sends(
      'leaves the form to the browser if the button says so',
      form('data-turbo="false"'),
      async (page) => {
        const [request] = await Promise.all([page.waitForRequest('**/save'), press(page, 'Save')]);
        assert.equal(request.isNavigationRequest(), true);
      },
      ['/save do=it'],
    );

    it('comes Back to a closed dialog', async (test) => {
      const closing = `<script>
        document.addEventListener('turbo:before-cache', () => {
          for (const dialog of document.querySelectorAll('bare-dialog')) dialog.close();
        });
      </script>`;
      const page = await start(
        test,
        head + closing,
        `<bare-button commandfor="menu" command="--open">Menu</bare-button>
        <bare-dialog id="menu" label="Menu"><a href="/next">Go on</a></bare-dialog>`,
      );
      await byRole(page, 'button', 'Menu').click();
      await byRole(page, 'link', 'Go on').click();
      await byRole(page, 'heading', 'Next').waitFor();
      // Without this, the page could come from the server and not from Turbo's cache.
      site.body = '';
      await page.goBack();
      assert.equal(await page.locator('bare-dialog').evaluate(({ open }) => open), false);
      await byRole(page, 'button', 'Menu').click();
      await byRole(page, 'dialog', 'Menu').waitFor();
    });
  });
});
