import { css, ReactiveElement, type CSSResult, type CSSResultGroup } from '@lit/reactive-element';
import { observe, type AttributeKind } from './attributes.js';
import * as hook from './hooks.js';
import { HostAttributes, sharedAttributes } from './host-attributes.js';
import { stamp, type ShadowNode } from './shadow.js';

export interface LabelFinder {
  findLabels(): void;
}

// Important, or any theme that sets `display` would undo `hidden`.
const hiddenStyles = css`:host([hidden]) { display: none !important; }`;

/** A class itself if it is the kit's, or the kit's class that an app's extends. Only ours list attributes. */
const kitClassOf = (type: typeof BareElement): typeof BareElement =>
  Object.hasOwn(type, hook.attributeKinds) ? type : kitClassOf(Object.getPrototypeOf(type) as typeof type);

/**
 * The base of every element. A change of any attribute derives ARIA, states and form data at once.
 * Most shadow trees never change, so they are cloned, and need no template engine.
 *
 * Lit's `willUpdate()`, `firstUpdated()` and `updated()` are left to apps, whose subclasses call no `super` there.
 */
export class BareElement extends ReactiveElement {
  declare static [hook.attributeKinds]: Record<string, AttributeKind>;

  /** The shadow tree. */
  static [hook.shadow]: ShadowNode[] = [['slot']];

  static {
    observe(this, 'output', ...sharedAttributes);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this[hook.attributeKinds])];
  }

  // A subclass's styles add to those that behaviour needs, where Lit would replace them.
  protected static override finalizeStyles(styles: CSSResultGroup = []): (CSSResult | CSSStyleSheet)[] {
    return super.finalizeStyles([hiddenStyles, kitClassOf(this).styles ?? [], styles]);
  }

  readonly #attributes = new HostAttributes(this);
  #internals?: ElementInternals;

  /** There if a `<label>` can name it. */
  declare readonly [hook.labelling]?: LabelFinder;

  /** Called before each of Lit's updates, which gathers the changes of one microtask. */
  [hook.beforeUpdate]?(): void;
  /** Called after each of Lit's updates. */
  [hook.afterUpdate]?(isFirst: boolean): void;

  constructor() {
    super();
    // Once it is in another document, the browser no longer knows its class, and would refuse.
    if ('formAssociated' in this.constructor) this.attachInternals();
  }

  // A browser hands them out only once, and a subclass may want them too.
  /** @internal */
  override attachInternals(): ElementInternals {
    return (this.#internals ??= super.attachInternals());
  }

  override connectedCallback(): void {
    if (!this.#attributes.started) {
      this.#takeEarlyProperties();
      this.#attributes.start();
    }
    super.connectedCallback();
    this[hook.refresh]();
    this[hook.labelling]?.findLabels();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const isAway = this.ownerDocument !== document;
    const root = isAway
      ? this.attachShadow((this.constructor as typeof BareElement).shadowRootOptions)
      : super.createRenderRoot();
    if (isAway) this.adoptedCallback();
    root.append(stamp((this.constructor as typeof BareElement)[hook.shadow]));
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
    const kind = (this.constructor as typeof BareElement)[hook.attributeKinds][name];
    if (!kind) return super.attributeChangedCallback(name, previous, text);
    if (previous === text) return;
    if (kind === 'output') {
      // The repair waits a microtask, since a morph may still be looping over the attributes.
      if (this.#attributes.noteChange(name, text)) this.requestUpdate();
    } else {
      // Read now, so that a mistake warns now and not at its first use.
      kind(text, this, name);
      this[hook.attributeChanged](name);
    }
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    const isFirst = !this.hasUpdated;
    this[hook.beforeUpdate]?.();
    if (!isFirst || this.#attributes.ownershipChanged) this[hook.refresh]();
    super.performUpdate();
    this[hook.afterUpdate]?.(isFirst);
  }

  /** Called when the app changes an attribute. */
  [hook.attributeChanged](_name: string): void {
    // An upgrade reports each attribute in turn. The connection that follows reads them all at once.
    if (this.#attributes.started || !this.isConnected) this[hook.refresh]();
  }

  /** Brings everything derived up to date. */
  [hook.refresh](): void {
    this[hook.derive](this.#attributes);
    this.#attributes.recordOwnership();
  }

  /** Derives ARIA, states and form data. It must be cheap, and safe to repeat. */
  [hook.derive](_out: HostAttributes): void {}

  // A property set before the upgrade sits on the instance, where it hides the class's accessor.
  #takeEarlyProperties(): void {
    const prototype = Object.getPrototypeOf(this) as object;
    for (const key of Object.keys(this)) {
      // Keys are in the order of their creation, so from this field of Lit's on, none is early.
      if (key === 'isUpdatePending') return;
      if (!(key in prototype)) continue;
      const fields = this as Record<string, unknown>;
      const value = fields[key];
      delete fields[key];
      fields[key] = value;
    }
  }
}
