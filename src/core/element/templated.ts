import type { PropertyValues } from '@lit/reactive-element';
// The entry 'lit' would bring LitElement along.
import { render } from 'lit/html.js';
import { BareElement } from './element.js';
import * as hook from './hooks.js';
import type { ShadowNode } from './shadow.js';

/** Renders a Lit template at each update, for an element whose shadow tree changes with its state. */
export abstract class TemplatedElement extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [];

  protected abstract render(): unknown;

  protected override update(changed: PropertyValues): void {
    const template = this.render();
    super.update(changed);
    render(template, this.renderRoot, { host: this });
  }
}
