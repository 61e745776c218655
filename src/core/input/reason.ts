/** What caused a change: `virtual` is assistive technology, `click()`, or a trigger from the app. */
export type Reason = 'pointer' | 'keyboard' | 'virtual';

/** Why each of our controls is being clicked, for as long as that takes. */
export const clickReasons = new WeakMap<Element, Reason>();

/** What activated an element, where its event does not say. For a native one it is a guess. */
export const reasonFor = (source: Element | null | undefined): Reason =>
  clickReasons.get(source!) ??
  (source?.matches(':focus-visible') ? 'keyboard' : source?.matches(':hover') ? 'pointer' : 'virtual');
