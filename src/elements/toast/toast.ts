import { css } from '@lit/reactive-element';
import { Membership } from '../../core/collections/collection.js';
import { all, byDefault, emit, listen, type Cleanup } from '../../core/dom/events.js';
import { renderedText } from '../../core/dom/text.js';
import { followTexts } from '../../core/dom/texts.js';
import {
  attribute,
  flag,
  nonNegative,
  observe,
  output,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { asFunction } from '../../core/element/warn.js';
import { receiveCommands } from '../../core/input/commands.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import type { OpenChangeDetail } from '../../layers/overlay.js';
import { onSwipe } from '../../layers/swipe.js';
import { ownAnimations } from './animations.js';
import { admit, proposeClose, speech, type Toaster } from './contract.js';
import { toastTexts } from './texts.js';

export interface ToastAction {
  /** The text of the button. */
  label: string;
  run: () => unknown;
}

type Phase = 'closed' | 'waiting' | 'shown' | 'closing';

const DURATION = 5000;

const givenDuration = /* @__PURE__ */ nonNegative(null);

let registered: (new () => BareToast) | undefined;

const noteRegistered = (type: new () => BareToast): unknown => (registered ??= type);

/** Makes a toast of the first class that has a tag, which may be the app's subclass. */
export const makeToast = (): BareToast => new (registered ?? BareToast)();

/**
 * A short message in a `bare-toaster`. It takes no focus, and takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-toast
 * @slot - The message.
 * @slot action - A button of your own. A click on it closes the toast, unless it is cancelled.
 * @csspart text - Around the message.
 * @csspart action - The button of `action`.
 * @csspart dismiss - The button that closes it.
 * @cssprop --swipe - How far a finger has pushed it, in px.
 * @fires {OpenChangeEvent} openchange - The user, or the end of its time, proposes to close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - Its turn has come, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and it is hidden.
 */
export class BareToast extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'text', id: 'text' }, ['slot']],
    ['slot', { name: 'action' }, ['button', { part: 'action', type: 'button', 'aria-describedby': 'text' }]],
    ['button', { part: 'dismiss', type: 'button', 'aria-describedby': 'text' }],
  ];

  static override styles = css`
    :host { display: flex; pointer-events: auto; }
    :host(:not([open], [closing])), :host([waiting]), [hidden] { display: none !important; }
  `;

  static {
    observe(this, flag, 'hidden');
  }

  // A registry reads this as it defines a tag.
  /** @internal */
  static override get observedAttributes(): string[] {
    noteRegistered(this);
    return super.observedAttributes;
  }

  /** Whether it is open. It shows once it has its turn. */
  @attribute(flag) declare open: boolean;
  /** Only proposes to open and close, and leaves it to the app to set `open`. */
  @attribute(flag) declare controlled: boolean;
  /** Any word, for a theme to go by. The kit's themes know `success`, `warning` and `danger`. */
  @attribute(text('')) declare kind: string;
  /** Interrupts a screen reader. */
  @attribute(flag) declare alert: boolean;

  /** It is open, but does not show until there is room in the toaster. */
  @output() declare readonly waiting: boolean;
  /** Its exit animation is running. */
  @output() declare readonly closing: boolean;

  readonly [hook.membership]: Membership<Toaster> = new Membership(this);

  #phase: Phase = 'closed';
  /** Counts changes, so that what was waiting for an animation can tell that it is out of date. */
  #turn = 0;
  #action: ToastAction | null = null;
  #stopListening?: Cleanup;
  /** The host is what moves under a finger, and its `style` is the app's. */
  #swipeSheet?: CSSStyleSheet;

  constructor() {
    super();
    followTexts(this);
  }

  /** How long it shows, in ms: 5000, or 0 if it has an action. With 0 it stays. */
  @attribute(givenDuration)
  get duration(): number {
    return read(this, 'duration', givenDuration) ?? (this.#actionLabel === undefined ? DURATION : 0);
  }

  set duration(duration: number | null | undefined) {
    setAttribute(this, 'duration', duration === Infinity ? 0 : duration);
  }

  /** A button, which closes it and calls `run`. */
  get action(): ToastAction | null {
    return this.#action;
  }

  set action(action: ToastAction | null | undefined) {
    this.#action = action && asFunction(this, 'action.run', action.run ?? action) ? action : null;
    this.#contentChanged();
  }

  /** Opens it, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes it, without `openchange`. */
  close(): void {
    this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    this.#stopListening = all(
      receiveCommands(this, (command, source) => {
        if (/^--(open|close|toggle)$/.test(command))
          this.#propose(command === '--toggle' ? !this.open : command === '--open', reasonFor(source));
      }),
      listen(this.renderRoot, 'slotchange', () => this.#contentChanged()),
      listen<MouseEvent>(this, 'click', (event) => this.#onClick(event), { capture: true }),
      // The focus stays where the user is working.
      listen(this, 'mousedown', (event) => this.#buttonOf(event) && event.preventDefault()),
      listen<KeyboardEvent>(this, 'keydown', (event) => this.#onKeyDown(event)),
      onSwipe(this, {
        leadsTo: (edge) =>
          /start|end/.test(edge) || Boolean(this[hook.membership].joined?.placement.includes(edge)),
        // It leaves from where it was let go.
        paint: (declarations) => this.open && this.#paint(declarations),
        swiped: () => this[proposeClose]('pointer'),
      }),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'open' && this.open) this.#enter();
    else if (name === 'open') this.#leave();
    super[hook.attributeChanged](name);
    this[hook.membership].tell(name);
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('waiting', this.#phase === 'waiting' && Boolean(this[hook.membership].joined));
    out.write('closing', this.#phase === 'closing');
    if (!this.renderRoot) return;
    const [action, dismiss] = [partOf(this, 'action'), partOf(this, 'dismiss')];
    const label = String(this.#action?.label ?? '');
    action.hidden = !this.#action;
    if (action.textContent !== label) action.textContent = label;
    dismiss.ariaLabel = toastTexts.toastDismiss;
    dismiss.textContent ||= '×';
  }

  override [hook.afterUpdate](): void {
    if (this.isConnected && !this[hook.membership].joined) this[admit](true);
  }

  [admit](hasTurn: boolean): void {
    if (this.#phase !== (hasTurn ? 'waiting' : 'shown')) return;
    this.#setPhase(hasTurn ? 'shown' : 'waiting');
    if (hasTurn) this.#afterAnimations(() => emit(this, 'opened'));
  }

  [proposeClose](reason: Reason): void {
    this.#propose(false, reason);
  }

  get [speech](): string {
    const message = renderedText(partOf(this, 'text'));
    const action = this.#actionLabel;
    return message && action ? toastTexts.toastWithAction(message, action) : message;
  }

  /** Undefined without an action. */
  get #actionLabel(): string | undefined {
    const own = this.querySelector(':scope > [slot=action]');
    if (own) return own.ariaLabel ?? renderedText(own);
    return this.#action ? String(this.#action.label ?? '') : undefined;
  }

  #contentChanged(): void {
    this[hook.refresh]();
    this[hook.membership].tell('content');
  }

  #propose(open: boolean, reason: Reason): void {
    const detail: OpenChangeDetail = { open, reason };
    if (open !== this.open && emit(this, 'openchange', { detail, cancelable: true }) && !this.controlled)
      this.open = open;
  }

  #enter(): void {
    const phase = this.#phase;
    if (phase === 'waiting' || phase === 'shown') return;
    this.#swipeSheet?.replaceSync('');
    this.#setPhase('waiting');
    // One that was on its way out still has its place.
    if (phase === 'closing') this[admit](true);
    this.requestUpdate();
  }

  #leave(): void {
    this.#setPhase(this.#phase === 'shown' ? 'closing' : 'closed');
    this.#afterAnimations(() => {
      this.#setPhase('closed');
      emit(this, 'closed');
      this[hook.membership].tell('closed');
    });
  }

  #setPhase(phase: Phase): void {
    this.#turn++;
    this.#phase = phase;
    this[hook.refresh]();
  }

  #afterAnimations(action: () => void): void {
    const turn = this.#turn;
    const ends = ownAnimations(this).map(({ finished }) => finished);
    void Promise.allSettled(ends).then(() => turn === this.#turn && action());
  }

  /** The dismiss button or the action that an event is for. */
  #buttonOf(event: Event): Element | undefined {
    const dismiss = partOf(this, 'dismiss');
    const path = event.composedPath() as Element[];
    return path.includes(dismiss) ? dismiss : path[path.indexOf(dismiss.previousElementSibling!) - 1];
  }

  #onClick(event: MouseEvent): void {
    const button = this.#buttonOf(event);
    if (!button) return;
    const action = button === partOf(this, 'action') && this.#action;
    byDefault(event, () => {
      // A second click during the exit must not undo twice.
      if (!this.open) return;
      // Closing comes first. It gives the focus back, and `run` may open a dialog, or this toast again.
      this[proposeClose](event.detail ? 'pointer' : reasonFor(button));
      if (action) action.run();
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    // Now, and not by default: a dialog underneath has asked for its default before us.
    event.preventDefault();
    if (!event.repeat) this[proposeClose]('keyboard');
  }

  #paint(declarations: string): void {
    const sheets = this.shadowRoot!.adoptedStyleSheets;
    if (!declarations && !this.#swipeSheet) return;
    if (!sheets.includes(this.#swipeSheet!))
      sheets.push((this.#swipeSheet = new this.ownerDocument.defaultView!.CSSStyleSheet()));
    this.#swipeSheet!.replaceSync(`:host{${declarations}}`);
  }
}
