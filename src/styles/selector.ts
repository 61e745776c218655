import { MAX_LENGTH } from './values.js';

const escapeOrString = /\\.|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'/g;
// Within url(), quotes do not pair up as they do elsewhere.
const innermostBrackets = /:(?!url)[\w-]+\(([^()[\]]*)\)|\[([^()[\]]*)\]/i;

/** Whether a selector on one line ends where its text does. Whether it means anything is the browser's to say. */
export function isSelfContained(selector: string): boolean {
  if (!selector || selector.length > MAX_LENGTH || /[{}<]/.test(selector)) return false;
  let rest = selector.replace(escapeOrString, '*');
  while (innermostBrackets.test(rest)) rest = rest.replace(innermostBrackets, '*$1$2*');
  return !/[()[\]"'\\/;@]/.test(rest);
}
