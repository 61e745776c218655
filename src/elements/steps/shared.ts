// What the HUD and the journal have in common.

import { warn } from '../../core/element/warn.js';
import type { QuestLog } from '../../quest/index.js';
import { stepTexts } from './texts.js';

/** By its shape, since the log may come from another copy of the package. */
export function asLog(host: Element, log?: QuestLog | null): QuestLog | null {
  if (typeof log?.snapshot === 'function') return log;
  if (log) warn(host, 'log', 'expected a QuestLog');
  return null;
}

/** Puts values in the place of their `{names}`. */
const fill = (template: string, values: Record<string, string | number>): string =>
  template.replace(/{(\w+)}/g, (token, name: string) => `${values[name] ?? token}`);

/** How a step's progress is shown and spoken. */
export function countText(host: Element, progress: number, count: number): string {
  const template = host.getAttribute('count-text');
  return template === null ? stepTexts.stepCount(progress, count) : fill(template, { progress, count });
}

/** What is spoken when a step is done. */
export function doneText(host: Element, step: string): string {
  const template = host.getAttribute('done-text');
  return template === null ? stepTexts.stepDone(step) : fill(template, { step });
}
