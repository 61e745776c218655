import { css } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { autofocusing, focusFirst, tabCandidates } from '../../core/dom/focus.js';
import { rootOf } from '../../core/dom/tree.js';
import { attribute, flag, keyword, observe, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { Overlay, overlayStyles } from '../../layers/overlay.js';
import { onClickOutside } from '../../layers/dismissal.js';
import { OverlayElement } from '../../layers/overlay-element.js';
import { closeOnSubmit } from './forms.js';
import { loopTab } from './tab-loop.js';

/**
 * A dialog, modal unless it says otherwise. It takes the commands `--open`, `--close` and `--toggle`,
 * and a native dialog's `show-modal`, `close` and `request-close`.
 *
 * @tag bare-dialog
 * @slot - The content.
 * @slot heading - The heading, which names it.
 * @csspart dialog - The native `<dialog>`. Its backdrop is `::part(dialog)::backdrop`.
 * @csspart heading - Around the heading.
 * @cssprop --swipe - How far a finger has pushed a drawer toward its edge, in px. Read it on the `dialog` part.
 * @fires {Event} cancel - Escape, a click outside, a swipe or `requestClose()` asks it to close. Cancel it to refuse.
 * @fires {Event} close - A task after `close()` or the user has closed it. It does not wait for the animation.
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

  /** `bare-elements/drawer` supplies this, so that a page with plain dialogs does not ship it. */
  declare static [hook.drawer]?: (host: BareDialog, swiped: () => void) => Cleanup;

  static {
    observe(this, flag, 'aria-label');
  }

  /** Its name for assistive technology, where there is no heading. It is not shown. */
  @attribute(text('')) declare label: string;
  /** Leaves the rest of the page usable. */
  @attribute(flag) declare nonModal: boolean;
  /** Makes it an alert dialog, whose content is spoken as it opens. */
  @attribute(flag) declare alert: boolean;
  /** Makes it a drawer at that edge, which a swipe toward the edge closes. The entry for this is `bare-elements/drawer`. */
  @attribute(keyword('center', 'start', 'end', 'top', 'bottom')) declare placement:
    'center' | 'start' | 'end' | 'top' | 'bottom';
  /** What the user may close it with: Escape, also a click outside, or neither. */
  declare closedby: 'closerequest' | 'any' | 'none';
  /** `closedby`, as a native dialog spells it. */
  @attribute(keyword('closerequest', 'any', 'none'), 'closedby') declare closedBy:
    'closerequest' | 'any' | 'none';

  #returnValue = '';
  /** Set by a request to close, whose result counts only once it does close. Null is one without a result. */
  #request?: string | null;
  /** Whether `showModal()` has taken `non-modal` off, until it closes. */
  #wasNonModal?: boolean;

  readonly [hook.overlay]: Overlay = new Overlay(this, {
    isModal: () => !this.nonModal,
    onShown: () => this.#shown(),
    closeRequested: (reason) => this.closedby !== 'none' && this.#cancel(reason),
    commanded: (command, source) => {
      const reason = reasonFor(source);
      const result = source?.getAttribute('value');
      if (command === 'request-close') this.#cancel(reason, result);
      else if (command === 'close' || command === '--close') this.#requestClose(reason, result);
      else if (command === '--open') this[hook.overlay].proposeOpen(true, reason);
      else if (command === 'show-modal') this[hook.overlay].proposeOpen(true, reason, () => this.showModal());
    },
  });

  /** The result that it last closed with: from `close()`, or the `value` of the button that closed it. */
  get returnValue(): string {
    return this.#returnValue;
  }

  set returnValue(result: string) {
    this.#returnValue = String(result);
  }

  /** Opens it as a modal, also if it is `non-modal`. It throws outside a document, or if it is open as non-modal. */
  showModal(): void {
    if (this.open ? this.nonModal : !this.isConnected)
      throw new DOMException('It is non-modal or not connected', 'InvalidStateError');
    this.#wasNonModal ||= this.nonModal;
    this.nonModal = false;
    this.show();
  }

  /** Closes it, without `openchange`. A result becomes `returnValue`. */
  override close(result?: string): void {
    if (this.open) this.#request = result ?? null;
    super.close();
  }

  /** Asks to close it as Escape does, with `cancel` and `openchange`, whatever `closedby` says. */
  requestClose(result?: string): void {
    this.#cancel('virtual', result);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'non-modal') this[hook.overlay].reopen();
    else if (name === 'open') this.#settle();
    else if (this.renderRoot) this.#describe();
    super[hook.attributeChanged](name);
  }

  #shown(): Cleanup {
    const dialog = this[hook.overlay].panel as HTMLDialogElement;
    this.#describe();
    // Browsers differ in whether they look through slots for this.
    focusFirst(this.autofocus ? [dialog] : [...autofocusing(dialog), ...tabCandidates(dialog), dialog]);
    return all(
      this.nonModal ? undefined : loopTab(dialog),
      onClickOutside(this[hook.overlay], (reason) => this.closedby === 'any' && this.#cancel(reason)),
      BareDialog[hook.drawer]?.(this, () => this.#cancel('pointer')),
      closeOnSubmit(this, (reason, result) => this.#requestClose(reason, result)),
      listen(dialog, 'slotchange', () => this.#describe()),
    );
  }

  #describe(): void {
    const dialog = this[hook.overlay].panel;
    const heading = dialog.firstChild as HTMLElement;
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

  #cancel(reason: Reason, result?: string | null): void {
    if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true })))
      this.#requestClose(reason, result);
  }

  #requestClose(reason: Reason, result: string | null = null): void {
    if (!this.open) return;
    this.#request = result;
    this[hook.overlay].proposeOpen(false, reason);
    // A controlling app may close it later on.
    if (!this.controlled) this.#request = undefined;
  }

  /** For a change of `open`. */
  #settle(): void {
    const request = this.#request;
    this.#request = undefined;
    if (this.open) return;
    this.returnValue = request ?? this.returnValue;
    if (request !== undefined) setTimeout(() => this.dispatchEvent(new Event('close')));
    if (this.#wasNonModal) this.nonModal = true;
    this.#wasNonModal = false;
  }
}
