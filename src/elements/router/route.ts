import { css } from '@lit/reactive-element';
import { emit } from '../../core/dom/events.js';
import { closeModalsIn } from '../../core/dom/modal.js';
import { toggleTemplateCopy } from '../../core/dom/template-copy.js';
import { closestWhere } from '../../core/dom/tree.js';
import { attribute, flag, output, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { asFunction } from '../../core/element/warn.js';
import { isRouter, ownRouter, present, reportLoad, routesChanged, type Router } from './contract.js';
import type { GuardResult, RouteContext, RouteLocation } from './types.js';

/**
 * One view of a router. Its content is kept, and hidden while it is inactive. The content of a
 * `<template>` in it is made on entry and removed on exit.
 *
 * @tag bare-route
 * @slot - The view, a `<template>` for it, and nested routes.
 * @fires {RouteEvent} pageload - The view is on the page, or its query has changed. It bubbles.
 * @fires {RouteEvent} pageunload - Ends each `pageload`, while the view is still there. It bubbles.
 */
export class BareRoute extends BareElement {
  // Important, or a page that lays its routes out with `display` would show them all.
  static override styles = css`:host { display: block; } :host(:not([active])) { display: none !important; }`;

  /** What `navigate()`, `href()` and `default-route` call it. */
  @attribute(text('')) declare name: string;
  /** A `URLPattern` pathname, which follows its parent route's. Without one it is `/NAME`. */
  @attribute(text(null)) declare path: string | null;
  /** The document's title while it is active. */
  @attribute(text('')) declare pageTitle: string;
  /** It shows the URLs that no route matches. Nested, it shows those below its parent's path. */
  @attribute(flag) declare fallback: boolean;

  /** It is shown, as the current route or as one around it. */
  @output() declare readonly active: boolean;

  [ownRouter]?: Router;

  #guard?: (context: RouteContext) => GuardResult | Promise<GuardResult>;
  #load?: (context: RouteContext) => unknown;
  #active = false;
  #loaded?: RouteLocation;
  readonly #onContent = (): void => this[hook.refresh]();

  /** Asked before each navigation to it or to a route in it. It may refuse or redirect. */
  get guard(): ((context: RouteContext) => GuardResult | Promise<GuardResult>) | undefined {
    return this.#guard;
  }

  set guard(guard: ((context: RouteContext) => GuardResult | Promise<GuardResult>) | undefined) {
    // A guard that cannot be asked must not leave its route open.
    this.#guard = asFunction(this, 'guard', guard) ?? (guard ? () => false : undefined);
  }

  /** Awaited before it is shown. The navigation fails if this throws. */
  get load(): ((context: RouteContext) => unknown) | undefined {
    return this.#load;
  }

  set load(load: ((context: RouteContext) => unknown) | undefined) {
    this.#load = asFunction(this, 'load', load);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener('slotchange', this.#onContent);
    this[ownRouter] = closestWhere<Router>(this, isRouter);
    this[ownRouter]?.[routesChanged]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[ownRouter]?.[routesChanged]();
    this[ownRouter] = undefined;
  }

  [present](active: boolean): void {
    if (!active && this.#active) closeModalsIn(this);
    this.#active = active;
    this[hook.refresh]();
  }

  /** Fires `pageload` for a location. Without one, it fires the `pageunload` that is due. */
  [reportLoad](location?: RouteLocation): void {
    const detail = location ?? this.#loaded;
    this.#loaded = location;
    if (detail) emit(this, location ? 'pageload' : 'pageunload', { detail, bubbles: true, composed: true });
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    this[ownRouter]?.[routesChanged]();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('active', this.#active);
    toggleTemplateCopy(this, this.#active);
  }
}
