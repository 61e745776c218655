// What only a whole page can show: pixels, a reload, sound, a strict policy, and what is left after removal.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { serve } from '../../../scripts/serve.js';
import { useChromium } from '../../support/pages.js';

const contents = `
  import 'bare-elements/dialog';
  import 'bare-elements/quest-journal';
  import 'bare-elements/step-hud';
  import { QuestLog } from './dist/quest/index.js';
  window.QuestLog = QuestLog;`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  write: false,
  format: 'esm',
});

const html = `<!doctype html><link rel="stylesheet" href="/page.css"><link rel="icon" href="/page.css">
  <script type="module" src="/kit.js"></script>
  <button id="save">Save</button><dialog id="native"><input></dialog><bare-dialog id="kit" label="Kit"></bare-dialog><p id="host"></p>
  <bare-step-hud persist="intro" advance-delay="0" chime>
    <bare-step name="save" on="click" target="#save" anchor="#save">Save</bare-step>
    <bare-step name="hunt" on="wolf" count="3">Hunt</bare-step>
  </bare-step-hud>`;

const css = `bare-step-hud::part(panel) { background: red; padding: 20px }
  ::backdrop, ::part(dialog)::backdrop { background: blue }`;

/** A tenth of a second of silence as an 8-bit WAV file. */
function silence() {
  const file = Buffer.alloc(844, 128);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  const numbers = { 4: 836, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: 800 };
  for (const [offset, number] of Object.entries(numbers)) file.writeUInt32LE(number, Number(offset));
  return file;
}

const policy = "default-src 'self'; require-trusted-types-for 'script'";
const files = {
  '/': { body: html, headers: { 'content-security-policy': policy } },
  '/sandboxed': { body: html, headers: { 'content-security-policy': 'sandbox allow-scripts' } },
  '/kit.js': {
    body: outputFiles[0].text,
    headers: { 'content-type': 'text/javascript', 'access-control-allow-origin': '*' },
  },
  '/page.css': { body: css, headers: { 'content-type': 'text/css' } },
  '/ding.wav': { body: silence(), headers: { 'content-type': 'audio/wav' } },
  '/broken.wav': { body: 'Not a sound', headers: { 'content-type': 'audio/wav' } },
};
const server = await serve('', ({ pathname }) => files[pathname] ?? { status: 404 });

const valueOf = (page) => page.$eval('bare-step-hud', (hud) => hud.value);

describe('bare-step-hud on a page', () => {
  const open = useChromium({ args: ['--autoplay-policy=document-user-activation-required'] });
  after(server.close);

  /** Opens the page, and lists in `window.sounds` each audio context and each playing of a file. */
  async function openListening(test, prepare) {
    const page = await open(test);
    await page.addInitScript(() => {
      const sounds = (window.sounds = []);
      const { play } = HTMLMediaElement.prototype;
      HTMLMediaElement.prototype.play = function () {
        sounds.push(this);
        return play.call(this);
      };
      window.AudioContext = class extends AudioContext {
        constructor() {
          super();
          sounds.push(this);
        }
      };
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(server.origin);
    return page;
  }

  it('keeps its place through a reload, under a strict policy', async (test) => {
    const page = await open(test);
    const complaints = [];
    page.on('console', (message) => complaints.push(message.text()));
    await page.goto(server.origin);
    await page.click('#save');
    await page.dispatchEvent('body', 'wolf');
    await page.reload();
    await page.getByRole('region', { name: 'Current step' }).getByText('1 / 3').waitFor();
    assert.deepEqual(complaints, []);
  });

  it('works where storage is forbidden', async (test) => {
    const page = await open(test, `${server.origin}/sandboxed`);
    await assert.rejects(page.evaluate('localStorage'), /SecurityError/);
    await page.click('#save');
    assert.equal(await valueOf(page), 'hunt');
  });

  for (const [name, show] of Object.entries({
    'a native modal': () => document.querySelector('#native').showModal(),
    "the kit's modal": () => document.querySelector('#kit').show(),
    'a native modal in a shadow root': () => {
      const root = document.querySelector('#host').attachShadow({ mode: 'open' });
      root.appendChild(document.createElement('dialog')).showModal();
    },
  })) {
    it(`is painted over ${name}`, async (test) => {
      const page = await open(test, server.origin);
      await page.click('#save');
      await page.getByText('Hunt').first().waitFor();
      const { x, y } = await page.locator('bare-step-hud [part=panel]').boundingBox();
      const patch = (x, y) => page.screenshot({ clip: { x: x + 4, y: y + 4, width: 4, height: 4 } });
      const [panel, beside] = [await patch(x, y), await patch(0, y)];
      await page.evaluate(show);
      assert.ok(!beside.equals(await patch(0, y)), 'The backdrop should cover the page.');
      assert.ok(panel.equals(await patch(x, y)), 'The backdrop should not cover the HUD.');
    });
  }

  it('plays a tone at a completion, and lets go of the device', async (test) => {
    const page = await openListening(test);
    await page.click('#save');
    await page.waitForFunction(() => window.sounds[0].state === 'closed');
    assert.deepEqual(await page.evaluate(() => window.sounds.map((sound) => sound.currentTime > 0)), [true]);
  });

  it('plays the file that it names, and none without chime', async (test) => {
    const page = await openListening(test);
    for (const chime of [null, false, '/ding.wav']) {
      await page.$eval('bare-step-hud', (hud, chime) => Object.assign(hud, { chime }).restart(), chime);
      await page.click('#save');
    }
    await page.waitForFunction(() => window.sounds[0].ended);
    assert.equal(await page.evaluate(() => window.sounds.length), 1);
  });

  it('warns of a file that cannot be played', async (test) => {
    const page = await open(test, server.origin);
    await page.$eval('bare-step-hud', (hud) => (hud.chime = '/broken.wav'));
    const [message] = await Promise.all([page.waitForEvent('console'), page.click('#save')]);
    assert.equal(message.text(), '<bare-step-hud chime="/broken.wav">: the file cannot be played.');
  });

  it('is silent, with no error, before the user has touched the page', async (test) => {
    // All in the page's own script, since the driver's calls count as a touch.
    const page = await openListening(test, () =>
      addEventListener('load', () => {
        const hud = document.querySelector('bare-step-hud');
        document.querySelector('#save').click();
        hud.chime = '/ding.wav';
        for (let wolves = 0; wolves < 3; wolves++) dispatchEvent(new Event('wolf'));
        window.silent = [window.sounds[0].state, window.sounds[1].paused];
      }),
    );
    assert.deepEqual(await page.evaluate('silent'), ['suspended', true]);
    await page.waitForFunction(() => window.sounds[0].state === 'closed');
    assert.equal(await valueOf(page), null);
  });

  it('leaves no listener and is collected after removal, while its log lives on', async (test) => {
    const page = await open(test, server.origin);
    const devtools = await page.context().newCDPSession(page);
    const listeners = async (expression) => {
      const { result } = await devtools.send('Runtime.evaluate', { expression });
      return (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
        .length;
    };
    const counts = () => Promise.all(['window', 'document', 'log'].map(listeners));
    await page.evaluate(() => {
      window.template = document.querySelector('bare-step-hud');
      window.template.remove();
      window.log = new window.QuestLog({ q: { steps: [{ description: 'A' }, { description: 'B' }] } });
      window.log.start('q');
    });
    const before = await counts();
    await page.evaluate(async () => {
      const { log, template } = window;
      const make = (tag) => Object.assign(document.createElement(tag), { log, advanceDelay: 1e6 });
      const elements = [template.cloneNode(true), make('bare-step-hud'), make('bare-quest-journal')];
      document.body.append(...elements);
      await new Promise(requestAnimationFrame);
      log.advance('q');
      await new Promise(requestAnimationFrame);
      window.references = elements.map((element) => new WeakRef(element));
      for (const element of elements) element.remove();
      await new Promise(requestAnimationFrame);
    });
    assert.deepEqual(await counts(), before);
    let alive;
    for (let round = 0; round < 10 && alive?.length !== 0; round++) {
      await page.screenshot();
      await page.requestGC();
      alive = await page.evaluate(() =>
        window.references.flatMap((reference) => reference.deref()?.localName ?? []),
      );
    }
    assert.deepEqual(alive, []);
  });
});
