import { css } from '@lit/reactive-element';
import { all, type Cleanup } from '../../core/dom/events.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { rootOf } from '../../core/dom/tree.js';
import { attribute, setAttribute } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { warn } from '../../core/element/warn.js';
import { createStore, type Store } from '../../store/index.js';
import { followMutations, rebindTree } from './bindings.js';
import { addScope } from './lookup.js';
import { collect } from './model.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A scope takes a store with any keys.
type AnyStore = Store<any>;

/**
 * Binds the `model` and `bind-*` attributes and the texts inside it to a store. Scopes nest: a key
 * belongs to the nearest one that has it.
 *
 * @tag bare-scope
 * @slot - What is bound.
 */
export class BareScope extends BareElement {
  static override styles = css`:host { display: contents; }`;

  readonly #store = addScope(this);
  #given?: Store;
  #own?: Store;
  #stop?: Cleanup;

  /** The keys and first values of its own store, as JSON. The property also takes an object. */
  @attribute()
  get state(): string | null {
    return this.getAttribute('state');
  }

  set state(state: string | object | null | undefined) {
    try {
      setAttribute(this, 'state', state && typeof state === 'object' ? JSON.stringify(state) : state);
    } catch (error) {
      this.removeAttribute('state');
      this.#warnOfState(error);
    }
  }

  /** The store that the app has set, or else the one made from `state`. */
  get store(): AnyStore | undefined {
    return this.#store.get();
  }

  set store(store: AnyStore | null | undefined) {
    this.#given = typeof store?.has === 'function' && 'signal' in store ? store : undefined;
    if (store && !this.#given) warn(this, 'store', 'expected a store from createStore()');
    this.#store.set(this.#given ?? this.#own);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new MutationObserver(followMutations);
    observer.observe(this, { subtree: true, childList: true, attributes: true });
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A reset, and the restoring on Back, change the controls after their event and without another.
    const collectSoon = (): void => {
      clearTimeout(timer);
      // WebKit resets custom controls in a microtask that waits for the next script, which is this timer.
      timer = setTimeout(() => queueMicrotask(() => this.querySelectorAll('[model]').forEach(collect)));
    };
    this.#stop = all(
      listenShared(rootOf(this), 'reset', collectSoon),
      listenShared(this.ownerDocument.defaultView ?? this, 'pageshow', collectSoon),
      () => {
        followMutations(observer.takeRecords());
        observer.disconnect();
        clearTimeout(timer);
      },
    );
    rebindTree(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    rebindTree(this);
  }

  override [hook.attributeChanged](): void {
    const { state } = this;
    this.#own = undefined;
    try {
      if (state) this.#own = createStore(JSON.parse(state.trim()) as Record<string, unknown>);
    } catch (error) {
      this.#warnOfState(error);
    }
    this.#store.set(this.#given ?? this.#own);
  }

  #warnOfState(error: unknown): void {
    warn(this, 'state', `expected a JSON object. ${(error as Error).message}`);
  }
}
