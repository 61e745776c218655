import { css } from '@lit/reactive-element';
import { navigated } from '../../core/collections/layout.js';
import { distanceAlong, moveAlong, neighbour, step, type Line } from '../../core/collections/line.js';
import { byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { isFocusLost, onResize } from '../../core/dom/lost-focus.js';
import { contains } from '../../core/dom/tree.js';
import { attribute, keyword } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import { ContentWatch } from './content-watch.js';
import {
  controlsIn,
  giveBackTabOrder,
  isAvailable,
  isReachable,
  standInFor,
  takeTabOrder,
  type ToolbarControl,
} from './controls.js';
import { isGroupItem, isPlain, keepsKey } from './keys.js';

/**
 * One tab stop over the controls inside it, native ones and those in groups too. Arrows move among them, and a
 * control that uses an arrow keeps it.
 *
 * @tag bare-toolbar
 * @slot - The controls, and anything around them.
 */
export class BareToolbar extends BareElement {
  static override styles = css`:host { display: block; }`;

  /** Which arrows move the focus, and how themes lay the controls out. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';

  readonly #content = new ContentWatch(this);
  #controls: ToolbarControl[] = [];
  /** Where the user is, or was last. Until then, the first control is the tab stop. */
  #current?: ToolbarControl;
  #tabStop?: ToolbarControl;
  /** Whether the focus is on the current control, or was until something took that away. */
  #isFocused = false;
  /** Whether the current control has kept an arrow, and so may be one that no arrow leaves. */
  #isDeadEnd = false;
  #stopWatchingSize?: Cleanup;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    // After the control's own listeners, so that its default behaviour comes before the toolbar's.
    this.addEventListener('keydown', (event) => this.#offerKey(event));
    listen(this, 'focusin', (event) => this.#arriveAt(this.#controlOf(event)));
    listen(this, 'focusout change', () => this.requestUpdate());
  }

  /** Focuses the control that is its tab stop. */
  override focus(options?: FocusOptions): void {
    this.#update();
    if (this.#tabStop) this.#tabStop.focus(options);
    else super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#setControls([]);
    this.#setTabStop(undefined);
  }

  override [hook.beforeUpdate](): void {
    this.#update();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'toolbar');
    out.write('aria-orientation', this.orientation);
  }

  readonly #isReachable = (control: ToolbarControl): boolean => isReachable(control, this);

  #controlOf(event: Event): ToolbarControl | undefined {
    const path = event.composedPath();
    const find = (): ToolbarControl | undefined => this.#controls.find((control) => path.includes(control));
    if (this.isUpdatePending || !find()) this.#setControls(controlsIn(this));
    return find();
  }

  #arriveAt(control: ToolbarControl | undefined): void {
    if (!control) return;
    this.#isDeadEnd &&= control === this.#current;
    this.#current = control;
    this.#isFocused = true;
    this.#setTabStop(control);
    this.requestUpdate();
  }

  #update(): void {
    if (!this.isConnected) return;
    const before = this.#controls;
    const wasMoved = this.#content.hasRemoved(this.#current);
    this.#setControls(controlsIn(this));
    const controls = this.#controls;
    // What is visible would cost a layout at first. A toolbar that is hidden as a whole still needs a tab stop.
    const isShown = this.hasUpdated && controls.some(this.#isReachable);
    const usable = isShown ? this.#isReachable : (control: ToolbarControl) => isAvailable(control, this);

    const was = this.#current;
    const hasIt = Boolean(was?.isConnected && was.matches(':focus-within')) || Boolean(was && hasFocus(was));
    const isGone = was && !(controls.includes(was) && usable(was));
    if (isGone) this.#current = neighbour(controls, before, was, usable);
    else if (!hasIt && this.#isDeadEnd) this.#current = step(controls, was, 1, usable, true);
    this.#isDeadEnd &&= hasIt && !isGone;

    const mustRescue = this.#isFocused && (isGone || wasMoved) && (hasIt || isFocusLost(this.ownerDocument));
    this.#isFocused = hasIt && !isGone;
    const stop =
      this.#current ?? controls.find(usable) ?? controls.find((one) => !one.hasAttribute('disabled'));
    this.#setTabStop(stop && ((!this.#isFocused && standInFor(stop, controls)) || stop));
    this.#content.restart();
    if (mustRescue) this.#current?.focus();
  }

  #setControls(controls: ToolbarControl[]): void {
    const kept = new Set(controls);
    for (const control of this.#controls) if (!kept.has(control)) giveBackTabOrder(control, this);
    this.#controls = controls;
  }

  #setTabStop(stop: ToolbarControl | undefined): void {
    for (const control of this.#controls) takeTabOrder(control, this, control === stop ? 0 : -1);
    if (stop === this.#tabStop) return;
    this.#tabStop = stop;
    this.#stopWatchingSize?.();
    // Nothing else tells that a style sheet has hidden it.
    this.#stopWatchingSize = stop && onResize([this, stop], () => this.requestUpdate());
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isReserved(event) || !(isTab(event) || distanceAlong(this.#line, event.key, this))) return;
    const control = this.#controlOf(event);
    if (!control) return;
    // No `focusin` tells of a move within a shadow root.
    if (control !== this.#tabStop) this.#arriveAt(control);
    // Until the toolbar gets the key. A text field gives it up sooner or later.
    this.#isDeadEnd ||= event.key.startsWith('Arrow') && (control as HTMLInputElement).selectionStart == null;
    if (isGroupItem(control)) this.#moveByDefault(event, control);
    // Ahead of spatial navigation, which knows only of the tab stop.
    else if (navigated.has(event) && isPlain(control)) this.#offerKey(event);
  }

  #offerKey(event: KeyboardEvent): void {
    const control = this.#current;
    const target = event.composedPath()[0] as HTMLElement;
    if (!control || isReserved(event) || !distanceAlong(this.#line, event.key, this)) return;
    if (contains(control, target) && !isGroupItem(control) && !keepsKey(target, event))
      this.#moveByDefault(event, control);
  }

  get #line(): Line {
    return { orientation: this.orientation, ends: true };
  }

  #moveByDefault(event: KeyboardEvent, from: ToolbarControl): void {
    const distance = distanceAlong(this.#line, event.key, this);
    if (!distance) return;
    byDefault(event, () => {
      this.#isDeadEnd = false;
      // Under spatial navigation, an arrow at either end leads out.
      const wraps = !navigated.has(event);
      const next = moveAlong({ ...this.#line, wraps }, this.#controls, from, distance, this.#isReachable);
      if (wraps || next !== from) event.preventDefault();
      this.#arriveAt(next);
      next?.focus();
    });
  }
}
