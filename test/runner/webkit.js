// Drives WebKitGTK over W3C WebDriver, for which the test runner has no launcher.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram } from '../../scripts/browsers.js';
import { freePort } from '../../scripts/serve.js';

// WebDriver spells these keys as private-use characters.
const keyCodes = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Delete: 0xe017,
  F6: 0xe036,
  F10: 0xe03a,
  Meta: 0xe03d,
};

export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  concurrency = 1;

  #driverPath;
  #processes = [];
  #origin;
  #session;
  #activeId;

  constructor(driverPath) {
    this.#driverPath = driverPath;
  }

  /** The part of Puppeteer's page that the input commands use. */
  getPage() {
    const act = (source, action) =>
      this.#request('POST', '/actions', { actions: [{ ...source, actions: [action] }] });
    const key = (type) => (name) =>
      act(
        { type: 'key', id: 'keys' },
        { type, value: name in keyCodes ? String.fromCharCode(keyCodes[name]) : name },
      );
    const pointer = (action) => act({ type: 'pointer', id: 'mouse' }, action);
    const button = (type) => (options) => {
      // It can press the others, but they would stay down for the rest of the run.
      if (options.button !== 'left') throw new Error('The WebKit driver can only release the left button.');
      return pointer({ type, button: 0 });
    };
    return {
      keyboard: { down: key('keyDown'), up: key('keyUp') },
      mouse: {
        move: (x, y) => pointer({ type: 'pointerMove', x, y, duration: 0 }),
        down: button('pointerDown'),
        up: button('pointerUp'),
        wheel: async ({ x, y, deltaX, deltaY }) => {
          // The driver scrolls by the difference from its last action, unless that is forgotten.
          await this.#request('DELETE', '/actions');
          await act({ type: 'wheel', id: 'wheel' }, { type: 'scroll', x, y, deltaX, deltaY });
        },
      },
    };
  }

  async startSession(id, url) {
    // A fresh browser for each file, so that none inherits another's history or focus.
    await this.#startBrowser().catch((error) => {
      // Now and then a start hangs. No test has run yet, so a second one hides no failure.
      console.warn(`Starting WebKit again: ${error.message}`);
      this.#stopDriver();
      return this.#startBrowser();
    });
    this.#activeId = id;
    await this.#request('POST', '/url', { url });
  }

  async stopSession() {
    await this.#request('DELETE', '');
    this.#session = this.#activeId = undefined;
    return {};
  }

  isActive(id) {
    return id === this.#activeId;
  }

  getBrowserUrl() {
    return this.#request('GET', '/url');
  }

  async stop() {
    try {
      if (this.#session) await this.#request('DELETE', '');
    } finally {
      this.#stopDriver();
    }
  }

  async #startBrowser() {
    if (!this.#origin) await this.#startDriver();
    // The runner knows when a page is ready. The driver's own wait would overlap the tests' input.
    const capabilities = { alwaysMatch: { pageLoadStrategy: 'none' } };
    const { sessionId } = await this.#request(
      'POST',
      '/session',
      { capabilities },
      AbortSignal.timeout(45_000),
    );
    this.#session = `/session/${sessionId}`;
  }

  #stopDriver() {
    for (const child of this.#processes.splice(0)) child.kill();
    this.#origin = this.#session = undefined;
  }

  async #startDriver() {
    const env = { ...process.env };
    if (findProgram('Xvfb')) {
      const options = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
      const display = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
      this.#processes.push(display);
      env.DISPLAY = `:${String(await once(display.stdout, 'data')).trim()}`;
      env.GDK_BACKEND = 'x11';
    }
    const port = await freePort();
    this.#origin = `http://127.0.0.1:${port}`;
    this.#processes.unshift(
      spawn(this.#driverPath, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' }),
    );
    for (let tries = 0; !(await fetch(`${this.#origin}/status`).catch(() => false)); tries++) {
      if (tries === 300) throw new Error('WebKitWebDriver did not start.');
      await pause(100);
    }
  }

  async #request(method, path, body, signal) {
    const response = await fetch(this.#origin + (this.#session ?? '') + path, {
      method,
      body: JSON.stringify(body),
      signal,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
}
