import { css } from '@lit/reactive-element';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { focusAutofocus, focusFirst, tabbables } from '../../core/dom/focus.js';
import { closest, rootOf } from '../../core/dom/tree.js';
import { attribute, flag, keyword, observe, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { onClickOutside } from '../../layers/dismissal.js';
import { OverlayElement } from '../../layers/overlay-element.js';
import { Overlay, overlayStyles } from '../../layers/overlay.js';
import { loopTab } from './tab-loop.js';

const readClosedBy = keyword('closerequest', 'any', 'none');

/**
 * A dialog, modal unless it says otherwise. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-dialog
 * @slot - The content.
 * @slot heading - The heading, which names it.
 * @csspart dialog - The native `<dialog>`. Its backdrop is `::part(dialog)::backdrop`.
 * @csspart heading - Around the heading.
 */
export class BareDialog extends OverlayElement {
  static override [hook.shadow]: ShadowNode[] = [
    [
      'dialog',
      { part: 'dialog', tabindex: '-1' },
      ['div', { part: 'heading', id: 'heading' }, ['slot', { name: 'heading' }]],
      ['slot', { id: 'content' }],
    ],
  ];

  static override styles = [
    overlayStyles,
    css`
      dialog { padding: 0; border: 0; background: none; color: inherit; }
      ::backdrop { background: none; }
      [hidden] { display: none !important; }
    `,
  ];

  static {
    observe(this, flag, 'aria-label');
  }

  /** Its name for assistive technology, where there is no heading. It is not shown. */
  @attribute(text('')) declare label: string;
  /** Leaves the rest of the page usable. */
  @attribute(flag) declare nonModal: boolean;
  /** Makes it an alert dialog, whose content is spoken as it opens. */
  @attribute(flag) declare alert: boolean;
  /** What the user may close it with: Escape, also a click outside, or neither. */
  @attribute(keyword('closerequest', 'any', 'none')) declare closedby: 'closerequest' | 'any' | 'none';
  /** `closedby`, as a native dialog spells it. */
  @attribute(readClosedBy, 'closedby') declare closedBy: 'closerequest' | 'any' | 'none';

  /** The result that it last closed with: from `close()`, or the `value` of the button that closed it. */
  returnValue = '';

  /** The result of a proposal to close, which counts only once it does close. */
  #proposedResult?: string | null;

  readonly [hook.overlay]: Overlay = new Overlay(this, {
    isModal: () => !this.nonModal,
    shown: () => this.#shown(),
    escaped: () => this.closedby !== 'none' && this.#requestClose('keyboard'),
    commanded: (open, source) => {
      if (open) this[hook.overlay].request(true, reasonFor(source));
      else this.#requestClose(reasonFor(source), source?.getAttribute('value'));
    },
  });

  /** Closes it, without `openchange`. A result becomes `returnValue`. */
  override close(result?: string): void {
    if (this.open && result !== undefined) this.returnValue = this.#proposedResult = String(result);
    super.close();
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'non-modal') this[hook.overlay].reopen();
    else if (name !== 'open' && this.renderRoot) this.#describe();
    super[hook.attributeChanged](name);
  }

  #shown(): Cleanup {
    const dialog = this[hook.overlay].panel as HTMLDialogElement;
    this.#describe();
    this.#proposedResult = undefined;
    if (this.autofocus) dialog.focus();
    // Browsers differ in whether they look through slots for this.
    else if (!focusAutofocus(dialog)) focusFirst([tabbables(dialog).next().value, dialog]);
    return all(
      this.nonModal ? undefined : loopTab(this[hook.overlay]),
      onClickOutside(this[hook.overlay], (reason) => this.closedby === 'any' && this.#requestClose(reason)),
      listen<SubmitEvent>(this, 'submit', (event) => this.#onSubmit(event), { capture: true }),
      listen(dialog, 'slotchange', () => this.#describe()),
      listen(dialog, 'cancel close', (event) => this.#onNativeClose(event, dialog)),
      () => {
        if (!this.open) this.returnValue = this.#proposedResult ?? this.returnValue;
      },
    );
  }

  #describe(): void {
    const dialog = this[hook.overlay].panel;
    const heading = partOf(this, 'heading');
    dialog.role = this.alert ? 'alertdialog' : null;
    dialog.ariaLabel = this.label || this.ariaLabel;
    heading.hidden = (heading.firstChild as HTMLSlotElement).assignedNodes({ flatten: true }).length === 0;
    const tie = (
      name: string,
      property: 'ariaLabelledByElements' | 'ariaDescribedByElements',
      ownId: string | false,
    ): void => {
      const ids = this.isConnected ? this.getAttribute(name)?.split(/\s+/) : undefined;
      // An id cannot reach out of the shadow root, but an element can.
      if (ids) dialog[property] = ids.flatMap((id) => rootOf(this).getElementById(id) ?? []);
      else if (ownId) dialog.setAttribute(name, ownId);
      else dialog.removeAttribute(name);
    };
    tie('aria-labelledby', 'ariaLabelledByElements', !heading.hidden && 'heading');
    tie('aria-describedby', 'ariaDescribedByElements', this.alert && 'content');
  }

  #requestClose(reason: Reason, result?: string | null): void {
    if (!this.open) return;
    this.#proposedResult = result;
    this[hook.overlay].request(false, reason);
    // A controlling app may close it later on.
    if (!this.controlled) this.#proposedResult = undefined;
  }

  // The browser looks for the dialog among the form's ancestors, and ours is behind a slot.
  #onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (
      method?.toLowerCase() !== 'dialog' ||
      closest(form, BareDialog) !== this ||
      this.contains(form.closest('dialog'))
    )
      return;
    const reason = reasonFor(rootOf(form).activeElement);
    byDefault(event, () => this.#requestClose(reason, submitter?.getAttribute('value')));
  }

  // A request that is not a key, such as Android's Back. A browser does not let a page refuse it twice.
  #onNativeClose(event: Event, dialog: HTMLDialogElement): void {
    if (event.target !== dialog) return;
    if (event.type === 'cancel' && this.closedby !== 'none') this.#requestClose('virtual');
    if (event.type === 'close' && !dialog.open && !this.nonModal) this[hook.overlay].reopen();
  }
}
