import { closestWhere, isElement, renderedChildren } from './tree.js';

/** Trims and collapses white space as HTML does, which leaves a no-break space alone. */
export const tidyText = (text: string): string => text.replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '');

// A slot in the top layer is an option's own content, while that is dragged.
const unread = '[aria-hidden=true], [popover]:not(slot), script, style';

/** The text that is rendered in an element, without icons, popups and what `skips` names. */
export function renderedText(element: Element, skips?: (element: Element) => unknown): string {
  const textIn = (parent: Node): string => {
    let text = '';
    for (const node of renderedChildren(parent)) {
      if (node.nodeType === 3) text += node.nodeValue;
      else if (isElement(node) && !node.matches(unread) && !skips?.(node)) text += textIn(node);
    }
    return text;
  };
  return tidyText(textIn(element));
}

/** The language that an element's text is in, or undefined for the user's own. */
export function languageOf(element: Element): string | undefined {
  const language = closestWhere(element, (node) => node.lang)?.lang;
  try {
    return Intl.getCanonicalLocales(language)[0];
  } catch {
    return undefined;
  }
}

/** Whether a child is anything to show. A wrapper's slot that is passed on with nothing in it is not. */
export const hasContent = (child: Element): boolean =>
  child.localName !== 'slot' || (child as HTMLSlotElement).assignedNodes({ flatten: true }).length > 0;
