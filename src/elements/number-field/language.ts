import type { ReactiveElement } from '@lit/reactive-element';
import { rootOf } from '../../core/dom/tree.js';

const followers = new Set<ReactiveElement>();
let observer: MutationObserver | undefined;

// Out here, since a closure of the first follower would keep it alive.
const updateFollowers = (): void => followers.forEach((follower) => follower.requestUpdate());

/** Updates an element when a `lang` above it changes. One observer serves them all. */
export function followLanguage(host: ReactiveElement): void {
  host.addController({
    hostConnected() {
      followers.add(host);
      observer ??= new MutationObserver(updateFollowers);
      for (let node: Node | undefined = host; node; node = (rootOf(node) as ShadowRoot).host)
        observer.observe(rootOf(node), { subtree: true, attributeFilter: ['lang'] });
    },
    hostDisconnected() {
      followers.delete(host);
      if (followers.size === 0) observer?.disconnect();
    },
  });
}
