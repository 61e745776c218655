import { css } from '@lit/reactive-element';
import { isActiveDescendant } from '../../core/collections/active-descendant.js';
import { Choice } from '../../core/collections/choice.js';
import { itemText } from '../../core/collections/collection.js';
import { renderedText } from '../../core/dom/text.js';
import { attribute, output, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';

/**
 * One choice of a select, at any depth inside it.
 *
 * @tag bare-option
 * @slot - What the list shows.
 */
export class BareOption extends Choice {
  static override styles = css`:host { display: block; }`;

  /** The keyboard or the pointer is on it, so that Enter would choose it. */
  @output() declare readonly active: boolean;

  /** The select's value while this option is checked. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? renderedText(this);
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** What the closed select shows, and typeahead matches. By default, its text. */
  @attribute()
  get label(): string {
    return itemText(this);
  }

  set label(label: string | null | undefined) {
    setAttribute(this, 'label', label);
  }

  // The focus stays on the select.
  override get [hook.tabOrder](): null {
    return null;
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'option');
    super[hook.derive](out);
    out.write('aria-selected', `${this.hasAttribute('checked')}`);
    out.write('active', isActiveDescendant(this));
  }
}
