// Movement in a tree. Up and down it is a line of the items that show. Sideways it opens and closes.

import { inlineDirection } from './line.js';

/** What the sideways arrows can do at the item that has the focus. */
export interface Branch {
  /** Opens it, or goes to its first child. */
  enter?: () => void;
  /** Closes it, or goes to its parent. */
  leave?: () => void;
}

/** Acts on an arrow that points into a branch or out of it, and returns whether it did. */
export function crossLevels(key: string, container: Element, { enter, leave }: Branch): boolean {
  const direction = inlineDirection(key, container);
  const act = direction > 0 ? enter : direction < 0 ? leave : undefined;
  act?.();
  return Boolean(act);
}
