import { displayOf } from './display.js';
import { expose } from './patch.js';

export function fillComputedStyle(): void {
  const original = window.getComputedStyle.bind(window);

  function getComputedStyle(element: Element, pseudoElement?: string | null): CSSStyleDeclaration {
    if (pseudoElement || !element?.isConnected) return original(element, pseudoElement);
    // Asked for only when needed: it is the slowest thing that jsdom does.
    let computed: CSSStyleDeclaration | undefined;
    const style = (): CSSStyleDeclaration => (computed ??= original(element));
    const display = (): string =>
      displayOf(element, (box) => (box === element ? style() : original(box)).display);
    const getPropertyValue = (name: string): string =>
      name === 'display' ? display() : style().getPropertyValue(name);

    return new Proxy(Object.create(CSSStyleDeclaration.prototype) as CSSStyleDeclaration, {
      has: (_, name) => name in style(),
      get(_, name): unknown {
        if (name === 'display') return display();
        if (name === 'getPropertyValue') return getPropertyValue;
        const member: unknown = Reflect.get(style(), name);
        return typeof member === 'function' && name !== 'constructor' ? member.bind(style()) : member;
      },
    });
  }

  expose({ getComputedStyle });
}
