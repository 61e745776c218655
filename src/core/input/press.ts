import { afterDispatch, all, byDefault, listen, type Cleanup } from '../dom/events.js';
import { contains, rootOf } from '../dom/tree.js';
import type { BareElement } from '../element/element.js';
import * as hook from '../element/hooks.js';
import { followPointer, isPrimaryPress, type Drag } from './drag.js';
import { Hover } from './hover.js';
import { isReserved } from './keys.js';
import { clickReasons, type Reason } from './reason.js';

/** What a control tells `Press`, and hears from it. */
export interface Pressable extends BareElement {
  readonly [hook.inoperable]: boolean;
  /** Enter activates as it goes down, and Space as it comes up. */
  readonly [hook.activationKeys]: readonly string[];
  /** Called as a click arrives. Returns what to do once it has finished bubbling. */
  [hook.clicked]?(event: MouseEvent, reason: Reason): (() => void) | undefined;
  /** Called as the default behaviour of any key but an activation key. Returns whether it used it. */
  [hook.keyPressed]?(event: KeyboardEvent): boolean;
  [hook.pointerPressed]?(event: PointerEvent): Drag | undefined;
}

const interactive = 'a[href], button, input, select, textarea, summary, [tabindex], [popover]';

/** Whether an event started on a link, control or popup within the host, and so is not meant for the host. */
export function isFromNestedControl(event: Event, host: Element): boolean {
  const path = event.composedPath() as Partial<Element>[];
  return path.slice(0, path.indexOf(host)).some((node) => node.matches?.(interactive));
}

/** Turns pointers, keys and clicks into the states `pressed` and `rolled-off`, and into activation. The host passes them on. */
export class Press extends Hover {
  hasRolledOff = false;
  declare protected readonly host: Pressable;
  #release?: Cleanup;
  #interrupted?: boolean;
  #clickReason?: Reason;
  #finishClick?: Cleanup;

  get held(): boolean {
    return Boolean(this.#release);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.interrupt();
  }

  /** Ends a press so that no click follows. */
  interrupt(): void {
    if (!this.#release) return;
    this.#interrupted = true;
    this.#release();
  }

  /** Completes the activation now, if a listener has stopped the last click on its way. */
  finishClick(): void {
    this.#finishClick?.();
    this.#finishClick = undefined;
  }

  /** Clicks the host on the user's behalf. */
  clickBy(reason: Reason): void {
    this.#clickReason = reason;
    this.host.click();
    this.#clickReason = undefined;
  }

  override handleEvent(event: Event): void {
    if (event.type === 'click') this.#onClick(event as MouseEvent);
    else if (event.type === 'pointerdown') this.pointerDown(event as PointerEvent, this.host);
    else if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else super.handleEvent(event);
  }

  #onClick(event: MouseEvent): void {
    const { host } = this;
    const reason = this.#clickReason ?? (event.detail ? 'pointer' : 'virtual');
    const interrupted = this.#interrupted && event.detail > 0;
    this.#interrupted = false;
    // As in HTML, a child's click activates only if it bubbles.
    if (isFromNestedControl(event, host) || (!event.bubbles && event.target !== host)) return;
    if (host[hook.inoperable] || interrupted) {
      event.stopImmediatePropagation();
      event.preventDefault();
      return;
    }
    const activate = host[hook.clicked]?.(event, reason);
    clickReasons.set(host, reason);
    this.#finishClick = afterDispatch(event, () => {
      activate?.();
      clickReasons.delete(host);
      // Otherwise a label around the host clicks its own control, which in Firefox may be the host again.
      if (host.closest('label')) event.preventDefault();
    });
  }

  /** @param target A focusable part that is pressed for the host, and would otherwise pass for a nested control. */
  pointerDown(down: PointerEvent, target: Element): void {
    const { host } = this;
    if (!isPrimaryPress(down) || host[hook.inoperable] || isFromNestedControl(down, target)) return;
    this.#release?.();
    this.#interrupted = false;
    const drag = host[hook.pointerPressed]?.(down);
    const move = (event: PointerEvent): void => {
      // A hit test, since a captured pointer (every touch, and a drag) reports no leaving.
      const hit = rootOf(host).elementFromPoint(event.clientX, event.clientY);
      this.hasRolledOff = !contains(host, hit);
      host[hook.refresh]();
      drag?.onMove(event);
    };
    const end = (release?: PointerEvent): void => {
      this.#hold(undefined);
      drag?.onEnd(release);
    };
    // Starting a drag runs the app's listeners, which may have disabled or removed the host.
    if (host.isConnected && !host[hook.inoperable])
      this.#hold(followPointer(host, down, { onMove: move, onEnd: end }));
    else drag?.onEnd();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { host } = this;
    if (event.composedPath()[0] !== host || event.isComposing) return;
    byDefault(event, () => {
      const activates = host[hook.activationKeys].includes(event.key);
      // Space must not scroll the page, even from a control that ignores it for now.
      if (activates) event.preventDefault();
      if (host[hook.inoperable]) return;
      if (activates) this.#onActivationKey(event);
      else if (!isReserved(event) && host[hook.keyPressed]?.(event)) event.preventDefault();
    });
  }

  #onActivationKey({ key, repeat }: KeyboardEvent): void {
    const { host } = this;
    if (!this.#release && !repeat && host.isConnected) {
      const release = (): void => {
        stopListening();
        this.#hold(undefined);
      };
      const onKeyUp = (event: KeyboardEvent): void => {
        if (event.key !== key) return;
        release();
        if (key === ' ') byDefault(event, () => this.clickBy('keyboard'));
      };
      const stopListening = all(
        listen(host, 'keyup', onKeyUp, { capture: true }),
        listen(host, 'blur', release),
        // The focus may have gone before the press began, or without a `blur`.
        listen<KeyboardEvent>(host.ownerDocument, 'keyup', (event) => event.key === key && release()),
      );
      this.#hold(release);
    }
    // A held Enter that has brought the focus here, as into a menu, must not choose anything.
    if (key === 'Enter' && (!repeat || this.held)) this.clickBy('keyboard');
  }

  #hold(release: Cleanup | undefined): void {
    this.#release = release;
    this.hasRolledOff = false;
    this.host[hook.refresh]();
  }
}
