import { warn } from '../element/warn.js';
import type { Collection } from './collection.js';
import type { Selectable } from './selection.js';

/** Warns of an item whose value another has. It waits for the host's update, since a render may be swapping them. */
export function warnOfDuplicates<T extends Selectable>(
  items: Collection<T>,
  isExempt?: (item: T) => boolean,
): void {
  const holders = new Map<string, T>();
  const held = new Map<T, string>();
  const changed = new Set<T>();

  items.addWatcher((item, change) => {
    if (change !== 'arrive' && change !== 'leave' && change !== 'value') return;
    // A move leaves it the holder, so that only one of a pair ever warns.
    if (change === 'arrive' && held.get(item) === item.value) return;
    holders.delete(held.get(item)!);
    held.delete(item);
    changed[change === 'leave' ? 'delete' : 'add'](item);
  });
  items.host.addController({
    hostUpdated() {
      for (const item of changed) {
        if (isExempt?.(item)) continue;
        const { value } = item;
        if (holders.has(value)) {
          warn(item, 'value', `another in its ${items.host.localName} has this value`);
        } else {
          holders.set(value, item);
          held.set(item, value);
        }
      }
      changed.clear();
    },
  });
}
