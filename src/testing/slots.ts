// happy-dom has no `assignedSlot`, ignores fallback content, and fires `slotchange` in the middle of a change.

import { lacks, replace, wrap } from './patch.js';
import { isElement, isShadowRoot, rootOf } from './tree.js';

const isSlottable = (node: Node): boolean => isElement(node) || node.nodeType === Node.TEXT_NODE;

function slotFor(node: Node, root: ShadowRoot | null | undefined): HTMLSlotElement | null {
  const name = isElement(node) ? node.slot : '';
  return [...(root?.querySelectorAll('slot') ?? [])].find((slot) => slot.name === name) ?? null;
}

function assignedTo(slot: HTMLSlotElement, flatten?: boolean): Node[] {
  const root = rootOf(slot);
  if (!isShadowRoot(root)) return [];
  const nodes = [...root.host.childNodes].filter((node) => isSlottable(node) && slotFor(node, root) === slot);
  if (!flatten) return nodes;
  return (nodes.length > 0 ? nodes : [...slot.childNodes].filter(isSlottable)).flatMap((node) =>
    node instanceof HTMLSlotElement && isShadowRoot(rootOf(node)) ? assignedTo(node, true) : node,
  );
}

const lastAssigned = new WeakMap<HTMLSlotElement, Node[]>();
const ownEvents = new WeakSet<Event>();

function reportChanges(root: ShadowRoot): void {
  for (const slot of root.querySelectorAll('slot')) {
    const [before, now] = [lastAssigned.get(slot) ?? [], assignedTo(slot)];
    if (now.length === before.length && now.every((node, index) => node === before[index])) continue;
    lastAssigned.set(slot, now);
    const event = new Event('slotchange', { bubbles: true });
    ownEvents.add(event);
    slot.dispatchEvent(event);
  }
}

export function fillSlots(): void {
  if (!lacks(Element.prototype, 'assignedSlot')) return;

  for (const prototype of [Element.prototype, Reflect.getPrototypeOf(Text.prototype) as Text]) {
    replace(prototype, {
      get assignedSlot(): HTMLSlotElement | null {
        return slotFor(this, this.parentElement?.shadowRoot);
      },
    });
  }
  replace(HTMLSlotElement.prototype, {
    assignedNodes(options?: AssignedNodesOptions): Node[] {
      return assignedTo(this, options?.flatten);
    },
    assignedElements(options?: AssignedNodesOptions): Element[] {
      return assignedTo(this, options?.flatten).filter(isElement);
    },
  });

  wrap(HTMLSlotElement.prototype, 'dispatchEvent', (_, dispatch, event) =>
    event.type === 'slotchange' && !ownEvents.has(event) ? true : dispatch(event),
  );
  wrap(Element.prototype, 'attachShadow', (host, attach, init) => {
    const root = attach(init);
    const observer = new MutationObserver(() => reportChanges(root));
    observer.observe(host, { subtree: true, childList: true, attributes: true, attributeFilter: ['slot'] });
    observer.observe(root, { subtree: true, childList: true, attributes: true, attributeFilter: ['name'] });
    return root;
  });
}
