// In happy-dom an event passes no slots, shows its true target outside a shadow root, and changes its path
// when a listener moves a node.

import { wrap, wrapGetter } from './patch.js';
import { isShadowRoot, retarget, rootOf } from './tree.js';

function pathFrom(target: Node, composed: boolean): Node[] {
  const path: Node[] = [];
  const last = composed ? null : rootOf(target);
  for (let node: Node | null = target; node;) {
    path.push(node);
    if (node === last) break;
    node = isShadowRoot(node) ? node.host : ((node as Partial<Element>).assignedSlot ?? node.parentNode);
  }
  return path;
}

export function fillEventPath(): void {
  if (!('happyDOM' in window)) return;
  const paths = new WeakMap<Event, EventTarget[]>();

  // happy-dom dispatches along whatever this returns.
  wrap(Event.prototype, 'composedPath', (event, original) => {
    if (event.eventPhase === Event.NONE || !paths.has(event)) {
      const path = original();
      const [target] = path;
      const beyondNodes = path.filter((step) => !(step instanceof Node));
      paths.set(event, target instanceof Node ? [...pathFrom(target, event.composed), ...beyondNodes] : path);
    }
    return [...paths.get(event)!];
  });

  wrapGetter(Event.prototype, 'target', ({ currentTarget, composed }, target) =>
    target instanceof Node && (currentTarget || composed)
      ? retarget(target, currentTarget instanceof Node ? currentTarget : document)
      : target,
  );
}
