// Keeps each element's bindings in step with its attributes and its place in the page.

import { all, type Cleanup } from '../../core/dom/events.js';
import { bindAttribute } from './bind-attribute.js';
import type { ModelElement } from './control-value.js';
import { scopesAround } from './lookup.js';
import { bindModel, collect } from './model.js';

/** A morph strips this together with what the bindings wrote, which is how it is noticed. */
const MARK = 'data-bare-bound';

// A native input clamps its value as it is set, so it is set again for a new range.
const affectsBinding = /^(bind-.*|model|min|max|type)$/;

const bound = new WeakMap<Element, Cleanup>();
const waiting = new Set<Element>();

function bindWaiting(): void {
  for (const element of waiting) {
    waiting.delete(element);
    bound.get(element)?.();
    bound.delete(element);
    const sources = element.getAttributeNames().filter((name) => name.startsWith('bind-'));
    const hasModel = element.hasAttribute('model');
    if ((!hasModel && sources.length === 0) || scopesAround(element).length === 0) continue;
    element.toggleAttribute(MARK, true);
    const attributes = sources.map((source) => bindAttribute(element as HTMLElement, source));
    bound.set(element, all(...attributes, hasModel ? bindModel(element as ModelElement) : undefined));
  }
}

// In a microtask: by then the scopes in new markup are upgraded, and the app has set their stores.
function rebind(element: Element): void {
  if (waiting.size === 0) queueMicrotask(bindWaiting);
  waiting.add(element);
}

/** Binds what is now in a scope, and releases what no longer is. */
export function rebindTree(node: Node): void {
  if (node.nodeType !== node.ELEMENT_NODE) return;
  rebind(node as Element);
  for (const element of (node as Element).querySelectorAll('*')) rebind(element);
}

export function followMutations(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    const element = target as Element;
    if (!attributeName) {
      [...removedNodes, ...addedNodes].forEach(rebindTree);
      // The option that its value names may have just arrived.
      const select = element.closest('select');
      if (select) rebind(select);
    } else if (affectsBinding.test(attributeName) || (bound.has(element) && !element.hasAttribute(MARK))) {
      rebind(element);
    } else if (attributeName === 'open') {
      // No one event covers every way to open and close.
      collect(element);
    }
  }
}
