import { Choice } from '../../core/collections/choice.js';
import { attribute, flag, observe, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { fitSpace } from '../../core/element/textless.js';
import { Labelling, labellingAttributes } from '../../core/forms/labels.js';
import { checkableShadow, checkableStyles, space } from '../checkbox/shadow.js';

/**
 * One choice of a radio group, at any depth inside it. Its content is its label.
 *
 * @tag bare-radio
 * @slot - The label.
 * @slot indicator - Your own dot, inside that part.
 * @csspart control - The circle.
 * @csspart indicator - The dot, inside the control.
 * @csspart label - Around the label.
 */
export class BareRadio extends Choice {
  // HTML lets labels point at a custom element only if it is form-associated.
  static formAssociated = true;

  static override [hook.shadow]: ShadowNode[] = checkableShadow;

  static override styles = checkableStyles;

  static {
    observe(this, flag, ...labellingAttributes);
  }

  /** The group's value while this radio is checked. */
  @attribute(text('on')) declare value: string;

  override readonly [hook.labelling]: Labelling = new Labelling(this);

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'radio' {
    return 'radio';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** The `<label>` elements that name it. */
  get labels(): NodeListOf<HTMLLabelElement> {
    return this.attachInternals().labels as NodeListOf<HTMLLabelElement>;
  }

  override get [hook.activationKeys](): readonly string[] {
    return space;
  }

  override get [hook.tabOrder](): number {
    const group = this[hook.group];
    return !group || group[hook.tabStop]?.holder === this ? 0 : -1;
  }

  override [hook.keyPressed](event: KeyboardEvent): boolean {
    return Boolean(this[hook.group]?.[hook.keyPressed]?.(event));
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'radio');
    super[hook.derive](out);
    this[hook.labelling].derive(out);
    out.write('aria-checked', `${this.hasAttribute('checked')}`);
    fitSpace(this);
  }
}
