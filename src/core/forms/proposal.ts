import { emit } from '../dom/events.js';
import type { Reason } from '../input/reason.js';

export interface ValueChangeDetail<T> {
  value: T;
  /** The value that the element has now. */
  previous: T;
  reason: Reason;
  /** False while a drag goes on. */
  final: boolean;
}

export type ValueChangeEvent<T = unknown> = CustomEvent<ValueChangeDetail<T>>;

interface Proposer extends Element {
  controlled: boolean;
}

/** Fires `valuechange`, and returns whether the element may take the value. */
export function offer<T>(host: Proposer, detail: ValueChangeDetail<T>): boolean {
  return (
    emit(host, 'valuechange', { detail, bubbles: true, composed: true, cancelable: true }) && !host.controlled
  );
}

const inDrag = new WeakSet<Element>();

/** The one way in which a user's action changes a value. Returns whether `take` was called. */
export function propose<T>(host: Proposer, detail: ValueChangeDetail<T>, take: (value: T) => void): boolean {
  const { value, previous, final } = detail;
  // The end of a drag repeats its last value. As on a native range, that is no new input.
  const repeats = inDrag.delete(host) && value === previous;
  if (!final) inDrag.add(host);
  if (!offer(host, detail)) return false;
  take(value);
  if (!repeats) host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  if (final) host.dispatchEvent(new Event('change', { bubbles: true }));
  return true;
}
