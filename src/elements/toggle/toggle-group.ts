import { ChosenValues } from '../../core/collections/chosen-values.js';
import { ControlGroup } from '../../core/collections/control-group.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { GroupedControls } from '../../core/collections/grouped-controls.js';
import { navigated } from '../../core/collections/layout.js';
import { distanceAlong, moveAlong, type Line } from '../../core/collections/line.js';
import { keepFocus, TabStop } from '../../core/collections/roving-focus.js';
import { byDefault } from '../../core/dom/events.js';
import { attribute, flag, keyword } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { asAnchor } from '../../core/forms/anchor.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { BareToggle } from './toggle.js';

/**
 * A choice of one or several among the toggles inside it. It owns the value and the events, and is one tab stop.
 * Pressing a toggle that is down lets it up, unless it is the last and the group is `required`.
 *
 * @tag bare-toggle-group
 * @slot - The toggles, and anything around them.
 */
export class BareToggleGroup extends ControlGroup<BareToggle> {
  /** Several toggles can be down at once. */
  @attribute(flag) declare multiple: boolean;
  /** Which arrows move the focus, and how themes lay the toggles out. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';

  readonly [hook.collection]: GroupedControls<BareToggle> = new GroupedControls(this, BareToggle, {
    toggled: (toggle, checked, reason) => this.#propose(toggle, checked, reason),
  });
  readonly [hook.selection]: ChosenValues<BareToggle> = new ChosenValues(this, this[hook.collection], () =>
    this.requestUpdate(),
  );
  readonly [hook.tabStop]: TabStop<BareToggle> = new TabStop(this[hook.collection], () => this.#entrance);

  #lastFocused?: BareToggle;

  constructor() {
    super();
    const toggles = this[hook.collection];
    keepFocus(toggles);
    warnOfDuplicates(toggles);
    toggles.addWatcher((toggle, change) => {
      if (change === 'leave' && toggle === this.#lastFocused) this.#lastFocused = undefined;
      if (change !== 'focus') return;
      this.#lastFocused = toggle;
      this[hook.tabStop].reassign();
    });
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
  }

  /** Focuses the first toggle that is down, or else the one that last had the focus, or the first. */
  override focus(options?: FocusOptions): void {
    this[hook.tabStop].reassign();
    this[hook.tabStop].holder?.focus(options);
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    const isMissing = this.required && this[hook.selection].chosen.size === 0;
    this[hook.validate](isMissing ? missingMessage('radio') : '', asAnchor(this, this[hook.tabStop].holder));
  }

  /** The toggle that should be the tab stop. */
  get #entrance(): BareToggle | undefined {
    const toggles = this[hook.collection];
    const { chosen } = this[hook.selection];
    const last = this.#lastFocused;
    if (chosen.size === 0) return last;
    return toggles.firstWhere((toggle) => chosen.has(toggle) && toggles.isAvailable(toggle)) ?? last;
  }

  #propose(toggle: BareToggle, checked: boolean, reason: Reason): void {
    const selection = this[hook.selection];
    if (this.readonly || checked === selection.isChosen(toggle)) return;
    if (checked) return selection.proposeItem(toggle, reason);
    const rest = selection.getValues().filter((value) => value !== toggle.value);
    if (rest.length > 0 || !this.required) selection.proposeValues(rest, reason);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const toggles = this[hook.collection];
    const from = event.composedPath()[0] as BareToggle;
    if (!toggles.members.has(from) || isReserved(event)) return;
    if (isTab(event)) return this[hook.tabStop].leaveFrom(from);
    const line: Line = { orientation: this.orientation, ends: true };
    const distance = distanceAlong(line, event.key, this);
    if (!distance) return;
    byDefault(event, () => {
      // Under spatial navigation, an arrow at either end leads out.
      const wraps = !navigated.has(event);
      const next = moveAlong({ ...line, wraps }, toggles.all, from, distance, toggles.isReachable);
      if (wraps || next !== from) event.preventDefault();
      next?.focus();
    });
  }
}
