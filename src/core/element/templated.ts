import type { PropertyValues } from '@lit/reactive-element';
// The entry 'lit' would bring LitElement along.
import { render } from 'lit/html.js';
import type { BareElement, Constructor } from './element.js';
import type { ShadowNode } from './shadow.js';

export declare class Templated {
  protected render(): unknown;
}

/** Renders a Lit template at each update, for an element whose shadow tree changes with its state. */
export function templated<Base extends Constructor<BareElement>>(base: Base): Base & Constructor<Templated> {
  abstract class TemplatedElement extends base {
    /** @internal */
    static shadow: ShadowNode[] = [];

    protected abstract render(): unknown;

    protected override update(changed: PropertyValues): void {
      const template = this.render();
      super.update(changed);
      render(template, this.renderRoot, { host: this });
    }
  }
  return TemplatedElement as Base as Base & Constructor<Templated>;
}
