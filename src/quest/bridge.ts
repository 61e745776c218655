import { emit, listen } from '../core/dom/events.js';
import { refuse } from './input.js';

export interface BridgeRule<Detail = unknown> {
  /** Whether the rule applies. Without it, the rule always does. */
  when?: (detail: Detail, event: Event) => unknown;
  /** The type of the event to dispatch. */
  to: string;
  /** The new event's detail, or a function that makes it. The default is the detail that came in. */
  detail?: ((detail: Detail, event: Event) => unknown) | object | string | number | boolean | null;
}

export interface BridgeOptions<Detail = unknown> {
  /** The type of the general event. */
  from: string;
  rules: readonly BridgeRule<Detail>[];
  /** For when no rule matches: the type of an event to dispatch, or a function to call. */
  otherwise?: string | ((detail: Detail, event: Event) => void);
}

/**
 * Turns one general event into the app's own: the first rule that matches dispatches its event on the
 * target, from where it bubbles. Returns a function that removes the bridge.
 */
export function bridge<Detail = unknown>(
  target: EventTarget,
  { from, rules, otherwise }: BridgeOptions<Detail>,
): () => void {
  if (!from || !rules?.map) refuse('bridge()', 'expected "from" and a list of rules');
  const routes = typeof otherwise === 'string' ? [...rules, { to: otherwise }] : rules;
  if (routes.some(({ to }) => !to || to === from))
    refuse('bridge()', `each rule needs a "to" other than "${from}"`);

  return listen<CustomEvent<Detail>>(target, from, (event) => {
    const rule = routes.find(({ when }) => !when || when(event.detail, event));
    if (rule) {
      const { detail: made = event.detail } = rule;
      const detail: unknown =
        typeof made === 'function' ? Reflect.apply(made, rule, [event.detail, event]) : made;
      emit(target, rule.to, { detail, bubbles: true, composed: true });
    } else if (typeof otherwise === 'function') otherwise(event.detail, event);
  });
}
