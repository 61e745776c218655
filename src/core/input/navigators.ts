// Spatial navigation gives the arrows a use on controls whose role says nothing of them.

import type { Cleanup } from '../dom/events.js';

type MovesFrom = (focused: Element) => boolean;

const navigators = new Set<MovesFrom>();

export function addNavigator(movesFrom: MovesFrom): Cleanup {
  navigators.add(movesFrom);
  return () => navigators.delete(movesFrom);
}

/** Whether an arrow would move the focus on from an element. */
export const isNavigated = (focused: Element): boolean => [...navigators].some((moves) => moves(focused));
