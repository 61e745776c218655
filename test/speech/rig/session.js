import { browsers } from './browsers.js';
import { Desktop } from './desktop.js';
import { Orca } from './orca.js';
import { servePages } from './pages.js';

// Only a failure waits this long.
const START_LIMIT = 180_000;
const STEP_LIMIT = 20_000;

const GREETING = /Start push button/;

const STEP_BEATS = 4;
// Longer than a live region's delay, or an exit animation.
export const LONG_BEATS = 20;

const matches = (speech, expected) =>
  expected instanceof RegExp ? expected.test(speech) : speech === expected;

/** Someone at a browser, with Orca running. */
export class Session {
  #desktop = new Desktop();
  #pages;
  #orca;

  async start(browser) {
    const desktop = this.#desktop;
    const signal = this.#within(START_LIMIT);
    this.#pages = await servePages();
    await desktop.open();
    const orca = (this.#orca = new Orca(desktop));
    await orca.until(() => orca.speech, signal);
    const { find, arguments: argumentsFor } = browsers[browser];
    desktop.start(find(), ...argumentsFor(desktop.folder('profile'), this.#pages.url));
    await this.#hear(GREETING, LONG_BEATS, signal);
  }

  /** Loads a page, which has the focus on a button above the markup. */
  async open(markup) {
    const signal = this.#within(START_LIMIT);
    this.#orca.forget();
    await this.#pages.load(markup, signal);
    await this.#hear(GREETING, STEP_BEATS * 2, this.#within(STEP_LIMIT * 3));
  }

  /** Presses a key, as xdotool names it, and throws unless Orca then says this and falls silent. */
  async press(key, expected, beats = STEP_BEATS) {
    this.#orca.forget();
    await this.#desktop.press(key);
    await this.#hear(expected, beats, this.#within(STEP_LIMIT));
  }

  /** Presses a key, and returns what Orca says before a long silence. */
  async listen(key) {
    await this.press(key, /^/, LONG_BEATS);
    return this.#orca.speech;
  }

  async close() {
    this.#desktop.close();
    await this.#pages?.close();
  }

  #within(limit) {
    return AbortSignal.any([this.#desktop.signal, AbortSignal.timeout(limit)]);
  }

  async #hear(expected, beats, signal) {
    const orca = this.#orca;
    const isSaid = () => matches(orca.speech, expected);
    try {
      // Orca may cut itself off and begin anew.
      do {
        await orca.until(isSaid, signal);
        await this.#pages.caughtUp(signal);
        await orca.idle(beats, signal);
      } while (!isSaid());
    } catch (error) {
      this.#desktop.signal.throwIfAborted();
      if (!signal.aborted) throw error;
      if (isSaid()) throw new Error('Orca said it, but it or the page never came to rest.', { cause: error });
      throw new Error(`Orca should say: ${expected}\n        It said: ${orca.speech}`, { cause: error });
    }
  }
}
