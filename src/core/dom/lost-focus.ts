import { all, listen, nextTask, type Cleanup } from './events.js';
import { deepActiveElement, isVisible } from './focus.js';

/** Whether nothing has the focus: it has fallen to the body, or is on something hidden, from where it will. */
export function isFocusLost(page: Document): boolean {
  const focused = deepActiveElement(page);
  return !focused || focused === page.body || !isVisible(focused);
}

/** Calls `changed` when an element appears, disappears or changes its size, and once to begin with. */
export function onResize(elements: Element[], changed: () => unknown): Cleanup {
  const task = nextTask(changed);
  const observer = new elements[0]!.ownerDocument.defaultView!.ResizeObserver(task.start);
  for (const element of elements) observer.observe(element);
  return all(task.cancel, () => observer.disconnect());
}

/** Calls `lost` when the focus leaves an element for nowhere. Not every browser fires `blur` on a hidden one. */
export function onFocusLost(element: Element, lost: () => void): Cleanup {
  const check = (): unknown => isFocusLost(element.ownerDocument) && lost();
  return all(
    listen<FocusEvent>(element, 'blur', (event) => event.relatedTarget ?? check()),
    onResize([element], () => isVisible(element) || check()),
  );
}
