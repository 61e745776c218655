import { ChosenValues } from '../../core/collections/chosen-values.js';
import { Membership } from '../../core/collections/collection.js';
import { ControlGroup } from '../../core/collections/control-group.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { GroupedControls } from '../../core/collections/grouped-controls.js';
import { keepFocus } from '../../core/collections/roving-focus.js';
import { focusFirst } from '../../core/dom/focus.js';
import { followTexts } from '../../core/dom/texts.js';
import { descendantsWhere } from '../../core/dom/tree.js';
import { attribute, nonNegative } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { warn } from '../../core/element/warn.js';
import { asAnchor } from '../../core/forms/anchor.js';
import type { Reason } from '../../core/input/reason.js';
import { BareCheckbox } from '../checkbox/checkbox.js';
import { checkboxGroupTexts as texts } from './texts.js';

/** Does not join while it is being made: that refreshes the checkbox, which would ask for it again. */
class LateMembership extends Membership {
  readonly #isMade = true;

  override hostConnected(): void {
    if (#isMade in this) super.hostConnected();
  }
}

const memberships = new WeakMap<BareCheckbox, Membership>();

function membershipOf(checkbox: BareCheckbox): Membership {
  let membership = memberships.get(checkbox);
  if (!membership) {
    memberships.set(checkbox, (membership = new LateMembership(checkbox)));
    if (checkbox.isConnected && checkbox.renderRoot) membership.findOwner();
  }
  return membership;
}

function reportFocus(this: BareCheckbox): void {
  this[hook.membership].tell('focus');
}

/**
 * A choice of any number among the checkboxes inside it. It owns the name, the values and the events. Each checkbox
 * stays a tab stop.
 *
 * @tag bare-checkbox-group
 * @slot - The checkboxes, and anything around them.
 */
export class BareCheckboxGroup extends ControlGroup<BareCheckbox> {
  /** It is invalid with fewer checked than this. */
  @attribute(nonNegative(0)) declare min: number;
  /** It is invalid with more checked than this. The user can still check them. */
  @attribute(nonNegative(null)) declare max: number | null;

  readonly [hook.collection]: GroupedControls<BareCheckbox> = new GroupedControls(this, BareCheckbox, {
    toggled: (checkbox, checked, reason) => this.#propose(checkbox, checked, reason),
  });
  readonly [hook.selection]: ChosenValues<BareCheckbox> = new ChosenValues(
    this,
    this[hook.collection],
    () => {},
  );

  /** What its checkboxes were last told. */
  #isReadonly = false;

  constructor() {
    super();
    BareCheckbox[hook.membership] = membershipOf;
    const checkboxes = this[hook.collection];
    keepFocus(checkboxes);
    warnOfDuplicates(checkboxes);
    followTexts(this);
    checkboxes.addWatcher((checkbox, change) => {
      if (change !== 'arrive') return;
      checkbox.addEventListener('focus', reportFocus);
      if (this.readonly) this.#tellReadonly(checkbox);
    });
  }

  /** Focuses its first checkbox that is enabled. */
  override focus(options?: FocusOptions): void {
    const isOwn = (node: HTMLElement): boolean => node instanceof BareCheckbox && node[hook.group] === this;
    focusFirst(descendantsWhere(this, isOwn), options);
  }

  override [hook.attributeChanged](name: string): void {
    // The limits are compared once both have been set.
    if (name === 'min' || name === 'max') this.requestUpdate();
    super[hook.attributeChanged](name);
  }

  override [hook.beforeUpdate](): void {
    // Later updates refresh it anyway.
    if (!this.hasUpdated) this[hook.refresh]();
    if (this.min > (this.max ?? Infinity)) warn(this, 'min', 'it is above max, so no choice is valid');
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    this.#summarise();
    this.#validate();
    if (this.readonly === this.#isReadonly) return;
    this.#isReadonly = this.readonly;
    for (const checkbox of this[hook.collection].members) this.#tellReadonly(checkbox);
  }

  /** The checkboxes that `all` stands for. A group that is disabled as a whole goes on showing the same ones. */
  get #changeable(): BareCheckbox[] {
    const isLocked = (checkbox: BareCheckbox): boolean =>
      checkbox.readonly ||
      (this[hook.inoperable] ? checkbox.disabled || checkbox.interactionDisabled : checkbox[hook.inoperable]);
    return [...this[hook.collection].members].filter((checkbox) => !isLocked(checkbox));
  }

  #propose(checkbox: BareCheckbox, checked: boolean, reason: Reason): void {
    if (this.readonly) return;
    const selection = this[hook.selection];
    const values = new Set(selection.getValues());
    for (const { value } of checkbox.all ? this.#changeable : [checkbox])
      values[checked ? 'add' : 'delete'](value);
    selection.proposeValues([...values], reason);
  }

  #summarise(): void {
    const { summaries } = this[hook.collection];
    if (summaries.size === 0) return;
    const checkboxes = this.#changeable;
    const count = checkboxes.filter((checkbox) => this[hook.selection].isChosen(checkbox)).length;
    for (const summary of summaries) {
      summary.toggleAttribute('checked', count > 0 && count === checkboxes.length);
      summary.toggleAttribute('indeterminate', count > 0 && count < checkboxes.length);
      this.#tellReadonly(summary);
      summary[hook.refresh]();
    }
  }

  /** The role `group` takes no `aria-readonly`, and the attribute on a checkbox is that one's own. */
  #tellReadonly(checkbox: BareCheckbox): void {
    checkbox.attachInternals().ariaReadOnly = this.readonly ? 'true' : null;
  }

  #validate(): void {
    const count = this[hook.selection].chosen.size;
    const { min, max } = this;
    const flags = {
      valueMissing: this.required && count === 0,
      rangeUnderflow: count < min,
      rangeOverflow: count > (max ?? Infinity),
    };
    const message =
      flags.valueMissing || flags.rangeUnderflow
        ? texts.tooFewChecked(Math.max(1, Math.ceil(min)))
        : flags.rangeOverflow && texts.tooManyChecked(Math.floor(max!));
    if (message === false) return this[hook.validate]('', this.#anchor);
    // The browser refuses an empty message.
    this[hook.validate](message || ' ', this.#anchor);
    // That has named the cause `valueMissing`.
    const internals = this.attachInternals();
    internals.setValidity(
      { ...flags, customError: internals.validity.customError },
      internals.validationMessage || ' ',
      this.#anchor,
    );
  }

  get #anchor(): BareCheckbox | undefined {
    const checkboxes = this[hook.collection];
    return asAnchor(this, checkboxes.firstWhere(checkboxes.isAvailable));
  }
}
