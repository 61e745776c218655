import { css } from '@lit/reactive-element';
import { itemText } from '../../core/collections/collection.js';
import { toggleTemplateCopy } from '../../core/dom/template-copy.js';
import { attribute, flag, observe, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { isParsing, ownSet } from './contract.js';
import { dropCopiedId, idFor, isOwnIdChange } from './references.js';
import { TabsSection } from './section.js';

/**
 * What the tab with the same value shows. Its content is kept, and hidden while it is inactive. The content of a
 * `<template>` in it is made on entry and removed on exit.
 *
 * @tag bare-tab-panel
 * @slot - The content, or a `<template>` for it.
 */
export class BareTabPanel extends TabsSection {
  // Important, or a page that lays its panels out with `display` would show them all.
  static override styles = css`:host { display: block; } :host(:not([active])) { display: none !important; }`;

  static {
    observe(this, flag, 'id', 'aria-label');
  }

  /** The value of its tab. */
  @attribute(text('')) declare value: string;

  /** Its tab is chosen, and it is shown. */
  @output() declare readonly active: boolean;

  readonly #onContent = (): void => this[hook.refresh]();

  override connectedCallback(): void {
    dropCopiedId(this);
    super.connectedCallback();
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'aria-label') this.requestUpdate();
    else if (!isOwnIdChange(this, name)) super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    // Taken out for a move, it keeps what its template has made.
    if (!this.isConnected) return;
    const selection = this[ownSet]?.[hook.selection];
    const active = selection?.shownPanel === this;
    const tab = selection?.partnerOf(this);
    const tabId = idFor(this, tab);
    out.write('role', 'tabpanel');
    out.write('tabindex', 0);
    out.write('aria-labelledby', !out.isAuthors('aria-label') && tabId);
    out.write('aria-label', tab && !tabId && (tab.ariaLabel || itemText(tab)));
    out.write('active', active);
    // The parser may be halfway through the template.
    if (!isParsing(this)) toggleTemplateCopy(this, active);
    // For a template that comes late.
    if (active) this.renderRoot?.addEventListener('slotchange', this.#onContent);
  }
}
