import { matches, splitList } from './selectors.js';

export interface Declaration {
  value: string;
  important: boolean;
}

/** Near enough: it counts every argument of `:not()` and `:is()`, where a browser takes the largest. */
function specificity(selector: string): number {
  const text = selector.replace(/\[.*?\]/g, '.a').replace(/:where\(.*?\)|:(not|is)\b/g, '');
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/#/g) * 1e4 + count(/[.:]/g) * 100 + count(/(^|[\s>+~(])[a-z]/gi);
}

/** What the top-level rules of a shadow root's adopted sheets declare, for its host or an element in it. */
export function declared(root: ShadowRoot, element: Element, property: string): Declaration | undefined {
  let winner: Declaration | undefined;
  let highest = -1;
  for (const rule of root.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules])) {
    const { selectorText, style } = rule as Partial<CSSStyleRule>;
    const value = style?.getPropertyValue(property);
    if (!selectorText || !value) continue;
    const important = Boolean(style!.getPropertyPriority(property));
    for (const selector of splitList(selectorText)) {
      const rank = specificity(selector) + (important ? 1e6 : 0);
      if (rank < highest || !matches(element, selector, { host: root.host })) continue;
      highest = rank;
      winner = { value, important };
    }
  }
  return winner;
}
