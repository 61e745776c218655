import { distanceAlong, type Line } from '../../core/collections/line.js';
import { closestWhere, isElement } from '../../core/dom/tree.js';
import { isReserved, isTab } from '../../core/input/keys.js';

export const selectList: Line = { orientation: 'vertical', ends: true, page: 10 };

/** Whether a key chooses the active option of an open list. Enter and Space do too, by clicking. */
export const commits = (event: KeyboardEvent): boolean =>
  isTab(event) || (event.altKey && event.key === 'ArrowUp');

/** By how many options a key moves: 0 if it only opens the list, and undefined if it does neither. */
export function distanceOf(event: KeyboardEvent, select: Element, open: boolean): number | undefined {
  if (event.altKey && event.key === 'ArrowDown') return 0;
  if (isReserved(event)) return undefined;
  return !open && /^Arrow(Up|Down)/.test(event.key)
    ? 0
    : distanceAlong(selectList, event.key, select) || undefined;
}

/** Whether CSS would show an option if its list were open. Where it hides them all, it tells nothing. */
export function wouldShow(option: Element, options: readonly Element[], panel: Element): boolean {
  const isDisplayed = (one: Element): boolean =>
    closestWhere(
      one,
      (node) => node === panel || (isElement(node) && getComputedStyle(node).display === 'none'),
    ) === panel;
  return isDisplayed(option) || !options.some(isDisplayed);
}
