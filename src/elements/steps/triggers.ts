import { listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { renderedParent } from '../../core/dom/tree.js';
import { warn } from '../../core/element/warn.js';
import type { Reason } from '../../core/input/reason.js';
import type { BareStep } from './step.js';

const hudEvents = /^(valuechange|input|change|stepchange|finish|command)$/;

export function reasonOf(event: Event): Reason {
  if (!event.isTrusted) return 'virtual';
  // A click that a key has made has a count of 0.
  if ('key' in event || (event.type === 'click' && !(event as UIEvent).detail)) return 'keyboard';
  return 'clientX' in event ? 'pointer' : 'virtual';
}

/** The selector if it parses, and otherwise '', with a warning. */
export function validSelector(owner: Element, attribute: string, selector = ''): string {
  try {
    return selector && (owner.matches(selector), selector);
  } catch {
    warn(owner, attribute, 'not a valid selector');
    return '';
  }
}

/**
 * Hears the events that count toward a step. It captures at the window, and matches the target only then.
 * So the target may come late or be replaced, and the event need not bubble.
 */
export class Triggers {
  readonly #hud: Element;
  readonly #onTrigger: (reason: Reason) => void;
  readonly #listening = new Map<EventTarget, Cleanup>();
  /** Where each event was counted. Further along its path, it must not count again. */
  readonly #countedAt = new WeakMap<Event, EventTarget | null>();
  #step?: BareStep;
  #types = '';
  /** The control to which a label is about to pass on the click that has just counted. */
  #echo?: EventTarget | null;

  constructor(hud: Element, onTrigger: (reason: Reason) => void) {
    this.#hud = hud;
    this.#onTrigger = onTrigger;
  }

  /** Waits for this step's events, and for no other's. */
  waitFor(step?: BareStep): void {
    const types = step?.on.trim().replace(/\s+/g, ' ') ?? '';
    if (step) validSelector(step, 'target', step.target);
    this.#step = step;
    if (types === this.#types) return;
    this.#types = types;
    const page = this.#hud.ownerDocument;
    const scopes: (EventTarget | null)[] = [page.defaultView, ...this.#listening.keys()];
    for (const stop of this.#listening.values()) stop();
    this.#listening.clear();
    for (const start of [this.#hud, deepActiveElement(page)]) {
      for (let node: Node | null = start; node; node = renderedParent(node)) scopes.push(node);
    }
    this.#listenIn(scopes);
  }

  /** Listens on those of the targets that are the window or a shadow root. */
  #listenIn(targets: (EventTarget | null)[]): void {
    const { defaultView } = this.#hud.ownerDocument;
    const isScope = (target: Partial<ShadowRoot>): unknown =>
      target === (defaultView as EventTarget) || target.host?.isConnected;
    for (const [scope, stop] of this.#listening) if (!isScope(scope) && this.#listening.delete(scope)) stop();
    for (const scope of targets) {
      if (!this.#types || !scope || !isScope(scope) || this.#listening.has(scope)) continue;
      const types = `${this.#types} pointerdown focusin`;
      this.#listening.set(scope, listen(scope, types, this.#hear, { capture: true, passive: true }));
    }
  }

  readonly #hear = (event: Event): void => {
    const path = event.composedPath() as Partial<HTMLLabelElement>[] & EventTarget[];
    // Events such as `change` never leave a shadow root, so we follow the user into each one.
    this.#listenIn(path);
    const elsewhere = (this.#countedAt.get(event) ?? event.currentTarget) !== event.currentTarget;
    if (elsewhere || !this.#types.split(' ').includes(event.type) || !this.#counts(event, path)) return;
    this.#countedAt.set(event, event.currentTarget);
    const control = event.type === 'click' && path.find((node) => node.control)?.control;
    if (control && !path.includes(control)) {
      this.#echo = control;
      setTimeout(() => (this.#echo = null));
    }
    this.#onTrigger(reasonOf(event));
  };

  #counts(event: Event, path: Partial<Element>[]): boolean {
    const step = this.#step!;
    const target = validSelector(step, 'target', step.target);
    const isFrom = (selector: string): boolean => path.some((node) => node.matches?.(selector));
    // The kit's controls swallow a click while disabled, but only after it has passed the window.
    if (event.type === 'click' && (isFrom('[aria-disabled=true]') || path.includes(this.#echo as Element)))
      return false;
    const isHudsOwn = path.includes(this.#hud) && (event.isTrusted || hudEvents.test(event.type));
    if (isHudsOwn && !(target && path.includes(step))) return false;
    return (!target || isFrom(target)) && (!step.when || Boolean(step.when(event)));
  }
}
