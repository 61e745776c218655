// What the HUD and the journal have in common.

import { warn } from '../../core/element/warn.js';
import type { QuestLog } from '../../quest/index.js';

/** By its shape, since the log may come from another copy of the package. */
export function asLog(host: Element, log?: QuestLog | null): QuestLog | null {
  if (typeof log?.snapshot === 'function') return log;
  if (log) warn(host, 'log', 'expected a QuestLog');
  return null;
}

/** Puts values in the place of their `{names}`. */
export const fill = (template: string, values: Record<string, string | number>): string =>
  template.replace(/{(\w+)}/g, (token, name: string) => `${values[name] ?? token}`);
