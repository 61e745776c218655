import { css } from '@lit/reactive-element';
import { directions, navigated } from '../../core/collections/layout.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { closestWhere, contains } from '../../core/dom/tree.js';
import { attribute, flag, output, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { deviceInUse, watchDevice } from '../../core/input/device.js';
import { DOWN, LEFT, RIGHT, UP, watchPads } from '../../core/input/gamepad.js';
import { isReserved } from '../../core/input/keys.js';
import { isControl } from '../../core/input/is-control.js';
import { addNavigator } from '../../core/input/navigators.js';
import { openLayers } from '../../layers/stack.js';
import { asLastResort } from './last-resort.js';
import { move } from './move.js';
import { activate, stepNative } from './native.js';
import { keepsArrow } from './ownership.js';
import { markPadFocus } from './pad-focus.js';
import { closeNative, nativeInFront, noteOpening, scopeOf, type Scope } from './scope.js';

/** The keys that A, B and the D-pad stand for. */
const padKeys: Record<number, string | undefined> = {
  0: ' ',
  1: 'Escape',
  [UP]: 'ArrowUp',
  [DOWN]: 'ArrowDown',
  [LEFT]: 'ArrowLeft',
  [RIGHT]: 'ArrowRight',
};

/** Returns whether nothing cancelled it. */
function sendKey(target: Element, type: string, key: string, repeat: boolean, cancelled = false): boolean {
  const event = new KeyboardEvent(type, { key, repeat, bubbles: true, composed: true, cancelable: true });
  if (cancelled) event.preventDefault();
  return target.dispatchEvent(event);
}

/**
 * Lets arrow keys, and a gamepad, move the focus among the controls inside it by where they are on screen.
 * Left empty, it serves the whole page.
 *
 * @tag bare-spatial-nav
 * @slot - The controls.
 */
export class BareSpatialNav extends BareElement {
  static override styles = css`:host { display: contents; }`;

  /** Listens to gamepads: the D-pad and left stick move, A presses, and B closes the top layer. */
  @attribute(flag) declare gamepad: boolean;

  /** What the user last used. */
  @output(text('pointer')) declare readonly input: 'pointer' | 'keyboard' | 'gamepad';

  #stopListening?: Cleanup;
  #stopPads?: Cleanup;
  /** Where A went down, and whether that left it to us to click. */
  #pressed?: { target: HTMLElement; needsClick: boolean };

  override connectedCallback(): void {
    const page = this.ownerDocument;
    this.#stopListening = all(
      watchDevice(page, () => this[hook.refresh]()),
      listenShared<KeyboardEvent>(page, 'keydown', (event) => this.#onKeyDown(event)),
      addNavigator((from) => this.#movesFrom(from)),
      listenShared(page, 'beforetoggle', noteOpening),
      listenShared(page, 'focusin focusout', () => markPadFocus(page)),
      () => markPadFocus(page),
    );
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    this.#stopListening = undefined;
    this[hook.refresh]();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('input', deviceInUse(this.ownerDocument));
    markPadFocus(this.ownerDocument);
    const stopPads = this.#stopPads;
    if (this.gamepad && this.#stopListening && this.ownerDocument.defaultView) {
      this.#stopPads ??= watchPads(this.ownerDocument, {
        isEngaged: () => this.#isEngaged,
        down: (button, repeat) => this.#onPadDown(padKeys[button], repeat),
        up: (button, lost) => button === 0 && this.#onPadRelease(lost),
      });
    } else {
      this.#stopPads = undefined;
      stopPads?.();
    }
  }

  /** Where the focus may move, or undefined while the user is in another part of the page. */
  get #scope(): Scope | undefined {
    return scopeOf(this.firstElementChild ? this : this.ownerDocument.body);
  }

  /** Whether an element is in a layer, or is a control in its scope. Unlike `#scope`, this is cheap enough for every frame of a game. */
  #movesFrom(from: Element | null): boolean {
    if (from?.ownerDocument !== this.ownerDocument) return false;
    const isInLayer = closestWhere(from, (node) =>
      node.matches?.('dialog[open], [popover]:not([popover="manual" i])'),
    );
    return (
      Boolean(isInLayer) ||
      openLayers().some(({ panel }) => contains(panel, from)) ||
      (isControl(from) && (!this.firstElementChild || contains(this, from)))
    );
  }

  get #isEngaged(): boolean {
    const page = this.ownerDocument;
    return (
      openLayers().some(({ host }) => host.ownerDocument === page && host.role !== 'tooltip') ||
      this.#movesFrom(deepActiveElement(page))
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    const direction = directions[event.key];
    const scope =
      direction && !event.defaultPrevented && !event.shiftKey && !isReserved(event) && this.#scope;
    if (!scope) return;
    navigated.add(event);
    const from = deepActiveElement(this.ownerDocument);
    const keeps = from ? keepsArrow(from, direction, event.isTrusted) : undefined;
    const go = (): unknown => move(from, scope, direction, keeps === false) && event.preventDefault();
    if (keeps === undefined) asLastResort(event, go);
    else if (!keeps) {
      event.preventDefault();
      go();
    } else if (from!.matches(event.isTrusted ? 'select' : 'input, select, textarea, :read-write')) {
      // The input of an open combobox answers made-up keys too.
      if (from!.ariaExpanded === 'true') return;
      // A native control ignores a made-up key, and systems differ in what a real one does to a select.
      asLastResort(event, () => (stepNative(from!, direction) ? event.preventDefault() : go()));
    }
  }

  /** An open layer is within the scope of every navigator. The first takes the press, so that it counts once. */
  #onPadDown(key: string | undefined, repeat: boolean): boolean {
    const page = this.ownerDocument;
    const target = deepActiveElement(page);
    if (!key || !target || !this.#scope) return false;
    const native = key === 'Escape' ? nativeInFront(page) : undefined;
    // On the window, to come before any layer of ours that is behind it.
    const stopClosing =
      native &&
      listen(page.defaultView!, 'keydown', (event) => byDefault(event, () => closeNative(native, event)), {
        capture: true,
      });
    const unused = sendKey(target, 'keydown', key, repeat);
    stopClosing?.();
    if (key === ' ') this.#pressed = { target, needsClick: unused && target !== page.body };
    else sendKey(target, 'keyup', key, false);
    // The document hears nothing of a move within a shadow root.
    markPadFocus(page);
    return true;
  }

  #onPadRelease(lost: boolean): void {
    const { target, needsClick } = this.#pressed ?? {};
    this.#pressed = undefined;
    if (!target) return;
    const proceeds = sendKey(target, 'keyup', ' ', false, lost);
    if (proceeds && needsClick && target === deepActiveElement(this.ownerDocument)) activate(target);
    markPadFocus(this.ownerDocument);
  }
}
