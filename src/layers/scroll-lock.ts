import type { Cleanup } from '../core/dom/events.js';

const locks = new WeakMap<Document, { sheet: CSSStyleSheet; holders: number }>();

function lockingSheet(page: Document): CSSStyleSheet {
  const view = page.defaultView!;
  const overflows = (element: Element): boolean => view.getComputedStyle(element).overflow === 'visible';
  // The viewport may take its overflow from the body. Locking the root then would scroll to the top.
  const scroller = overflows(page.documentElement) && !overflows(page.body) ? 'body' : ':root';
  const hasScrollbar = view.innerWidth > page.documentElement.clientWidth;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(
    `${scroller}{overflow:hidden!important}${hasScrollbar ? ':root{scrollbar-gutter:stable}' : ''}`,
  );
  return sheet;
}

/** Stops the page from scrolling. A style sheet does it, so that the app's own styles stay untouched. */
export function lockScroll(page: Document): Cleanup {
  const lock = locks.get(page) ?? { sheet: lockingSheet(page), holders: 0 };
  locks.set(page, lock);
  if (lock.holders++ === 0) page.adoptedStyleSheets.push(lock.sheet);
  return () => {
    if (--lock.holders > 0) return;
    locks.delete(page);
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((sheet) => sheet !== lock.sheet);
  };
}
