// Properties that are views of an attribute.

import { fill, replace } from './patch.js';

/** Over any that is there, since happy-dom's `role` takes null for a text. */
export function reflectText(name: string, attribute: string): void {
  replace(Element.prototype, {
    get [name](): string | null {
      return this.getAttribute(attribute);
    },
    set [name](value: string | null | undefined) {
      if (value == null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}

function reflectFlag(name: string): void {
  fill(HTMLElement.prototype, {
    get [name](): boolean {
      return this.hasAttribute(name);
    },
    set [name](value: unknown) {
      this.toggleAttribute(name, Boolean(value));
    },
  });
}

/** A token list cannot be constructed, so this borrows the `classList` of a spare element. */
function tokenList(element: Element, attribute: string): DOMTokenList {
  const spare = element.ownerDocument.createElement('div');
  const read = (): string => element.getAttribute(attribute) ?? '';
  return new Proxy(spare.classList, {
    get(list, name): unknown {
      spare.className = read();
      const member: unknown = Reflect.get(list, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => {
        const result: unknown = member.apply(list, args);
        if (spare.className !== read()) element.setAttribute(attribute, spare.className);
        return result;
      };
    },
  });
}

export function fillReflection(): void {
  reflectFlag('inert');
  reflectFlag('autofocus');
  fill(Element.prototype, {
    get part(): DOMTokenList {
      return tokenList(this, 'part');
    },
    set part(value: string) {
      this.setAttribute('part', value);
    },
  });
}
