import { runningAnimations } from '../../layers/stack.js';

/** A toast's entrance or exit. What runs inside it, such as a bar that counts down, is neither. */
export const ownAnimations = (toast: Element): Animation[] =>
  runningAnimations(toast).filter(({ effect }) => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    return target === toast && !pseudoElement;
  });
