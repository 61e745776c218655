// Browsers name a form-associated element from its <label>, but testing tools and axe do not.
// So the labels are also listed in `aria-labelledby`.

import { ensureId, rootOf, type Root } from '../dom/tree.js';
import { BareElement } from '../element/element.js';

const labelsOf = new WeakMap<Element, HTMLLabelElement[]>();
const waiting = new Set<BareElement>();

/** A control's labels, as last found. */
export const knownLabels = (control: Element): HTMLLabelElement[] | undefined => labelsOf.get(control);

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
  const found = new Map<Element, HTMLLabelElement[]>();
  for (const control of waiting) if (control.isConnected) roots.add(rootOf(control));
  for (const root of roots) {
    for (const label of root.querySelectorAll('label')) {
      const { control } = label;
      if (!(control instanceof BareElement)) continue;
      const { id } = label;
      // Even one that did not ask: its label may be new, or have lost its id to a clone.
      if (ensureId(label) !== id || !labelsOf.get(control)?.includes(label)) waiting.add(control);
      found.set(control, [...(found.get(control) ?? []), label]);
    }
  }
  for (const control of waiting) {
    const labels = found.get(control);
    if (labels) labelsOf.set(control, labels);
    if (labels || labelsOf.delete(control)) control.refresh();
    waiting.delete(control);
  }
}
