import { css } from '@lit/reactive-element';
import { emit, type Cleanup } from '../../core/dom/events.js';
import { rootOf } from '../../core/dom/tree.js';
import { attribute, flag, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { warn } from '../../core/element/warn.js';
import { compileStyles } from '../../styles/index.js';
import { fetchText } from './fetch-text.js';

const WATCH_INTERVAL = 1000;

const owners = new WeakMap<CSSStyleSheet, Element>();

/**
 * Applies a JSON style sheet to its document or shadow root.
 *
 * @tag bare-styles
 * @fires {CustomEvent<null>} load - New styles are in effect.
 * @fires {CustomEvent<Error>} error - The file is missing or bad, and the last good styles stay. `detail` says why.
 */
export class BareStyles extends BareElement {
  static override styles = css`:host { display: none; }`;

  /** The URL of the JSON file, which may be up to 1 MiB. */
  @attribute(text('')) declare src: string;
  /** Reads the file again each second, and applies what has changed. */
  @attribute(flag) declare watch: boolean;

  /** The last good styles, one rule to a line. */
  #css = '';
  /** The text or the failure that was last reported, so that watching reports each only once. */
  #outcome?: string;
  #release?: Cleanup;
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#apply();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release?.();
    this.#stopLoading();
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'src') this.#outcome = undefined;
    this.requestUpdate();
  }

  override [hook.afterUpdate](): void {
    this.#stopLoading();
    if (!this.src) this.#apply('');
    else if (this.isConnected) void this.#load();
  }

  #stopLoading(): void {
    this.#request?.abort();
    clearTimeout(this.#timer);
  }

  async #load(): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    let outcome: string;
    let failure: Error | undefined;
    try {
      const cache = this.watch ? 'no-store' : 'default';
      outcome = compileStyles(await fetchText(new URL(this.src, this.baseURI), { signal, cache }));
    } catch (error) {
      failure = error as Error;
      outcome = failure.message;
    }
    if (signal.aborted) return;
    // Also ends the download of a file that was refused.
    this.#stopLoading();
    if (this.watch) this.#timer = setTimeout(() => this.requestUpdate(), WATCH_INTERVAL);
    if (outcome === this.#outcome) return;
    this.#outcome = outcome;
    if (failure) warn(this, 'src', outcome);
    else this.#apply(outcome);
    emit(this, failure ? 'error' : 'load', { detail: failure });
  }

  // A constructed sheet, since a strict content security policy refuses a <style>.
  #apply(css = this.#css): void {
    this.#css = css;
    this.#release?.();
    const view = this.ownerDocument.defaultView;
    if (!css || !view || !this.isConnected) return;
    const sheet = new view.CSSStyleSheet();
    for (const rule of css.split('\n')) {
      try {
        sheet.insertRule(rule, sheet.cssRules.length);
      } catch {
        warn(this, 'src', `this browser cannot read the selector "${rule.split(' {')[0]}"`);
      }
    }
    owners.set(sheet, this);
    const root = rootOf(this);
    const sheets = [...root.adoptedStyleSheets];
    // In the order of the elements, whichever file arrives first.
    const next = sheets.findIndex(
      (other) => this.compareDocumentPosition(owners.get(other) ?? this) & this.DOCUMENT_POSITION_FOLLOWING,
    );
    sheets.splice(next < 0 ? sheets.length : next, 0, sheet);
    root.adoptedStyleSheets = sheets;
    this.#release = () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
      this.#release = undefined;
    };
  }
}
