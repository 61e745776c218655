import { css } from '@lit/reactive-element';
import { Collection, type Change } from '../../core/collections/collection.js';
import { Announcer } from '../../core/dom/announce.js';
import { followTexts } from '../../core/dom/texts.js';
import { attribute, flag, keyword, observe, positive, setAttribute } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { Attention } from './attention.js';
import { admit, proposeClose, speech } from './contract.js';
import { isModalLeaving } from './front.js';
import { Schedule } from './schedule.js';
import { Stage } from './stage.js';
import { toastTexts } from './texts.js';
import { BareToast, makeToast, type ToastAction } from './toast.js';

export interface ToastOptions {
  /** Any word, for a theme to go by. */
  kind?: string;
  /** How long it shows, in ms: 5000, or 0 if it has an action. With 0 it stays. */
  duration?: number;
  /** Interrupts a screen reader. */
  alert?: boolean;
  /** Updates the toast that was added with this id, if it is still there. */
  id?: string | number;
  action?: ToastAction;
}

/** `setTimeout()` fires at once for more. */
const LONGEST_WAIT = 2 ** 31 - 1;

/**
 * Shows toasts at an edge or corner, in front of the page and its dialogs, and announces them. F6 goes there and back.
 *
 * @tag bare-toaster
 * @slot - The `bare-toast` elements.
 * @csspart panel - The column of toasts, in the top layer.
 * @cssprop --offset - The panel's distance from the viewport's edges.
 */
export class BareToaster extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'panel', popover: 'manual' }, ['div', { id: 'room', hidden: '' }], ['slot']],
  ];

  // The panel's classes are the words of its placement. Its least width lets an observer see it appear.
  static override styles = css`
    :host { display: contents; }
    [popover] { display: flex; flex-direction: column; inset: var(--offset, 0); margin: auto; min-width: 1px; }
    [popover] { padding: 0; border: 0; background: none; color: inherit; overflow: visible; pointer-events: none; }
    [popover]:not(:popover-open) { display: none !important; }
    #room { pointer-events: auto; }
    .bottom #room { order: 1; }
    .top { bottom: auto; margin-top: env(safe-area-inset-top); }
    .bottom { top: auto; margin-bottom: env(safe-area-inset-bottom); }
    .start { inset-inline-end: auto; margin-inline-start: max(env(safe-area-inset-left), env(safe-area-inset-right)); }
    .end { inset-inline-start: auto; margin-inline-end: max(env(safe-area-inset-left), env(safe-area-inset-right)); }
  `;

  static {
    observe(this, flag, 'aria-label', 'hidden');
  }

  /** The edge or corner. */
  @attribute(keyword('bottom-end', 'bottom', 'bottom-start', 'top-end', 'top', 'top-start'))
  declare placement: 'bottom-end' | 'bottom' | 'bottom-start' | 'top-end' | 'top' | 'top-start';
  /** How many toasts show at once. The others wait their turn. */
  @attribute(positive(3)) declare limit: number;

  readonly [hook.collection] = new Collection(this, BareToast);

  /** The toaster that does the work: itself, unless it is a stand-in. */
  #home: BareToaster = this;
  /** The toasts of `add()`, each under its id or else under itself. */
  readonly #added = new Map<unknown, BareToast>();
  readonly #announced = new WeakSet<BareToast>();
  readonly #schedule = new Schedule<BareToast>();
  readonly #stage: Stage<BareToaster> = new Stage(this, () => this.#makeStandIn());
  readonly #attention = new Attention(this, () => [...this.#shown].filter(({ open }) => open));
  readonly #polite = new Announcer(this, { isMuffled: isModalLeaving });
  readonly #assertive = new Announcer(this, { isMuffled: isModalLeaving, assertive: true });
  #shown = new Set<BareToast>();
  #timer?: ReturnType<typeof setTimeout>;
  #attended = false;

  constructor() {
    super();
    followTexts(this);
    this[hook.collection].addWatcher((toast, change) => this.#home.#toastChanged(toast, change));
  }

  /** Shows a toast, and removes it after it has closed. The same `id` updates one in place, and restarts its time. */
  add(text: string, options?: ToastOptions): BareToast {
    if (this.#home !== this) return this.#home.add(text, options);
    const { id, kind, duration, alert, action } = options ?? {};
    const message = String(text ?? '');
    const known = this.#added.get(id);
    const toast = known && this.#toasts.includes(known) ? known : makeToast();
    this.#added.set(id ?? toast, toast);
    if (toast.textContent !== message) {
      toast.textContent = message;
      this.#announced.delete(toast);
    }
    setAttribute(toast, 'kind', kind);
    Object.assign(toast, { duration, alert, action, open: true });
    this.#schedule.restart(toast);
    if (toast !== known) (this.#stage.standIn ?? this).append(toast);
    // Outside a document, a toast does not report its arrival.
    if (!toast.isConnected) toast[hook.membership].findOwner();
    return toast;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#attended) this.#home.#attention.attendTo(this);
    this.#attended = true;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#home === this) this.#stop();
    this.#home.requestUpdate();
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    this.requestUpdate();
  }

  override [hook.derive](): void {
    const panel = partOf(this, 'panel');
    if (!panel) return;
    panel.className = this.placement.replace('-', ' ');
    // A stand-in takes over the landmark too.
    panel.role = this.#stage.standIn ? null : 'region';
    panel.ariaLabel = panel.role && (this.ariaLabel ?? toastTexts.toasterLabel);
  }

  override [hook.afterUpdate](): void {
    if (this.#home === this) this.#run();
  }

  get #toasts(): BareToast[] {
    return [this, this.#stage.standIn].flatMap((toaster) => [...(toaster?.[hook.collection].members ?? [])]);
  }

  /** Forgets those that the app has taken away. */
  get #movable(): BareToast[] {
    const toasts = new Set(this.#toasts);
    for (const [key, toast] of this.#added) if (!toasts.has(toast)) this.#added.delete(key);
    return [...this.#added.values()];
  }

  #makeStandIn(): BareToaster {
    // Not a clone, which in an iframe that has not loaded the kit would not be upgraded.
    const standIn = document.importNode(this);
    for (const name of ['id', 'slot']) standIn.removeAttribute(name);
    standIn.#home = this;
    return standIn;
  }

  #toastChanged(toast: BareToast, change: Change): void {
    if (change === 'open' && toast.open) {
      this.#announced.delete(toast);
      this.#schedule.restart(toast);
    } else if (change === 'open') this.#attention.keepFocus();
    else if (change === 'closed' && !toast.open && [...this.#added.values()].includes(toast)) toast.remove();
    this.requestUpdate();
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#attention.keepFocus();
    this.#attention.stop();
    this.#stage.hide(this.#movable);
  }

  #run(): void {
    const [stage, attention] = [this.#stage, this.#attention];
    const toasts = this.#toasts.filter(({ open, closing, hidden }) => (open || closing) && !hidden);
    if (toasts.length > 0 && this.isConnected && this.ownerDocument.defaultView) {
      attention.start();
      const hasMoved = stage.show(toasts, this.#movable);
      if (hasMoved) attention.forgetPointer();
      attention.keepFocus(hasMoved);
    } else this.#stop();

    // One that is closing keeps its place until it has gone.
    const durations = new Map(toasts.map((toast) => [toast, (toast.open && toast.duration) || Infinity]));
    const limit = stage.isVisible ? Math.ceil(this.limit) : 0;
    const { shown, due, wait } = this.#schedule.plan(
      performance.now(),
      durations,
      limit,
      attention.stopsTime,
    );
    this.#shown = shown;
    for (const toast of toasts) toast[admit](shown.has(toast));
    stage.reserveRoom();
    this[hook.refresh]();
    for (const toast of shown) this.#announce(toast);
    clearTimeout(this.#timer);
    if (wait < Infinity) this.#timer = setTimeout(() => this.requestUpdate(), Math.min(wait, LONGEST_WAIT));
    for (const toast of due) toast[proposeClose]('virtual');
  }

  #announce(toast: BareToast): void {
    // Its text may still be on its way, from the parser or a framework.
    const words = toast.open && !this.#announced.has(toast) && toast[speech];
    if (!words) return;
    this.#announced.add(toast);
    (toast.alert ? this.#assertive : this.#polite).say(words);
  }
}
