import { replaceable } from '../../core/dom/texts.js';

export const stepTexts = /* @__PURE__ */ replaceable({
  /** The name of the HUD's panel, where it has no `label`. */
  stepLabel: 'Current step',
  /** The text of its button, where it has no `acknowledge-text`. */
  stepAcknowledge: 'Got it',
  /** Said at a completion, where it has no `done-text`. */
  stepDone: (step: string): string => `Done: ${step}`,
  /** A step's progress, in a HUD or journal that has no `count-text`. */
  stepCount: (progress: number, count: number): string => `${progress} / ${count}`,
  /** The journal's heading of the active quests, where it has no `active-text`. */
  questsActive: 'Active',
  /** That of the completed quests, where it has no `completed-text`. */
  questsCompleted: 'Completed',
});
