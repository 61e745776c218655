import type { Cleanup } from '../core/dom/events.js';

/** A page lists its sheet once for each holder. */
const sheets = new WeakSet<CSSStyleSheet>();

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
  sheets.add(sheet);
  return sheet;
}

/** Stops the page from scrolling. A style sheet does it, so that the app's own styles stay untouched. */
export function lockScroll(page: Document): Cleanup {
  const sheet = page.adoptedStyleSheets.find((one) => sheets.has(one)) ?? lockingSheet(page);
  page.adoptedStyleSheets.push(sheet);
  return () => {
    const index = page.adoptedStyleSheets.indexOf(sheet);
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((_, other) => other !== index);
  };
}
