// Browsers name a form-associated element from its <label>, but testing tools and axe do not.
// So the labels are also listed in `aria-labelledby`.

import { BareElement } from './element.js';
import { ensureId, rootOf, type Root } from './tree.js';

const labelIds = new WeakMap<Element, string>();
const waiting = new Set<BareElement>();

/** The value for a control's `aria-labelledby`, as last found. */
export const labelledBy = (control: Element): string | undefined =>
  control.hasAttribute('aria-label') ? undefined : labelIds.get(control);

/** Looks for a control's labels in a microtask, together with those of the other controls that ask. */
export function findLabels(control: BareElement): void {
  if (waiting.size === 0) {
    const page = control.ownerDocument;
    if (page.readyState === 'loading') page.addEventListener('readystatechange', link, { once: true });
    else queueMicrotask(link);
  }
  waiting.add(control);
}

// One pass over each root: every read of `labels` walks the whole tree, which is quadratic in a long form.
function link(): void {
  const roots = new Set<Root>();
  const found = new Map<Element, string>();
  for (const control of waiting) if (control.isConnected) roots.add(rootOf(control));
  for (const root of roots) {
    for (const label of root.querySelectorAll('label')) {
      const { control } = label;
      if (!(control instanceof BareElement)) continue;
      // Even one that did not ask: its label may be new, or have lost its id to a clone.
      waiting.add(control);
      // Playwright reads a wrapped slider's value into its own name, unless the slider lists itself.
      const ids = ensureId(label) + (label.contains(control) ? ` ${ensureId(control)}` : '');
      found.set(control, `${found.get(control) ?? ''} ${ids}`.trim());
    }
  }
  for (const control of waiting) {
    waiting.delete(control);
    const ids = found.get(control);
    if (ids === labelIds.get(control)) continue;
    if (ids) labelIds.set(control, ids);
    else labelIds.delete(control);
    control.refresh();
  }
}
