import {
  css,
  ReactiveElement,
  type CSSResult,
  type CSSResultGroup,
  type PropertyValues,
} from '@lit/reactive-element';
import { observe, type AttributeKind } from './attributes.js';
import { HostAttributes, sharedAttributes, type AttributeValue } from './host-attributes.js';
import { stamp, type ShadowNode } from './shadow.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires this shape of a mixin.
export type Constructor<T> = abstract new (...args: any[]) => T;

// Important, or any theme that sets `display` would undo `hidden`.
const hiddenStyles = css`:host([hidden]) { display: none !important; }`;

/**
 * The base of every element. A change of any attribute calls `sync()` at once, which derives ARIA,
 * states and form data. Most shadow trees never change, so they are cloned, and need no template engine.
 */
export class BareElement extends ReactiveElement {
  /** @internal */
  declare static attributeKinds: Record<string, AttributeKind>;

  /** @internal */
  static shadow: ShadowNode[] = [['slot']];

  static {
    observe(this, 'output', ...sharedAttributes);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.attributeKinds)];
  }

  protected static override finalizeStyles(styles?: CSSResultGroup): (CSSResult | CSSStyleSheet)[] {
    return super.finalizeStyles([hiddenStyles, styles ?? []]);
  }

  // Absent until the first connection: an element may not gain attributes while it is being created.
  #attributes?: HostAttributes;

  override connectedCallback(): void {
    if (!this.#attributes) {
      this.#takeEarlyProperties();
      this.#attributes = new HostAttributes(this);
    }
    super.connectedCallback();
    this.refresh();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(stamp((this.constructor as typeof BareElement).shadow));
    return root;
  }

  // Browsers drop constructed style sheets that move to another document, such as an iframe's.
  adoptedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.shadowRoot) return;
    this.shadowRoot.adoptedStyleSheets = (this.constructor as typeof BareElement).elementStyles.map(
      (style) => {
        const sheet = new view.CSSStyleSheet();
        sheet.replaceSync((style as CSSResult).cssText);
        return sheet;
      },
    );
  }

  override attributeChangedCallback(name: string, previous: string | null, text: string | null): void {
    const kind = (this.constructor as typeof BareElement).attributeKinds[name];
    if (!kind) return super.attributeChangedCallback(name, previous, text);
    if (previous === text) return;
    if (kind === 'output') {
      // The repair waits a microtask, since a morph may still be looping over the attributes.
      if (this.#attributes?.noteChange(name, text)) this.requestUpdate();
    } else {
      // Read now, so that a mistake warns now and not at its first use.
      kind(text, this, name);
      this.attributeChanged(name);
    }
  }

  protected override update(changed: PropertyValues): void {
    if (this.hasUpdated || this.#attributes?.needsRepair) this.refresh();
    super.update(changed);
  }

  /** One of its parts. Null until it is connected. @internal */
  protected findPart(name: string): HTMLElement {
    return this.renderRoot?.querySelector(`[part~=${name}]`) ?? null!;
  }

  /** Called when the app changes an attribute. @internal */
  protected attributeChanged(_name: string): void {
    // An upgrade reports each attribute in turn. The connection that follows reads them all at once.
    if (this.#attributes || !this.isConnected) this.refresh();
  }

  /** Brings everything derived up to date. @internal */
  refresh(): void {
    this.sync();
    this.#attributes?.recordOwnership();
  }

  /** Derives ARIA, states and form data. It must be cheap, and safe to repeat. @internal */
  protected sync(): void {}

  /** Writes a state or ARIA attribute on the host, from `sync()`. @internal */
  protected write(name: string, value: AttributeValue): void {
    this.#attributes?.write(name, value);
  }

  /** Whether the author has set an attribute that the element would otherwise write. @internal */
  protected isAuthors(name: string): boolean {
    return this.#attributes?.isAuthors(name) ?? this.hasAttribute(name);
  }

  // A property set before the upgrade sits on the instance, where it hides the class's accessor.
  #takeEarlyProperties(): void {
    const prototype = Object.getPrototypeOf(this) as object;
    for (const key of Object.keys(this)) {
      // Keys are in the order of their creation, so from this field of Lit's on, none is early.
      if (key === 'isUpdatePending') return;
      if (!(key in prototype)) continue;
      const value: unknown = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }
}
