import { css } from '@lit/reactive-element';
import { directions, type Direction } from '../../core/collections/layout.js';
import { all, byDefault, isReserved, listen, type Cleanup } from '../../core/dom/events.js';
import { tabbables } from '../../core/dom/focus.js';
import { topModal } from '../../core/dom/modal.js';
import { contains, deepActiveElement } from '../../core/dom/tree.js';
import { attribute, flag, state, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import { watchPads } from '../../core/input/gamepad.js';
import { openLayers } from '../../layers/stack.js';
import { move } from './move.js';
import { keepsArrow } from './ownership.js';

type Input = 'pointer' | 'keyboard' | 'gamepad';

/** The navigator that last spoke for the pads, and in which frame. An open layer is within the scope of them all. */
const speakers = new WeakMap<Document, { nav: WeakRef<Element>; frame: unknown }>();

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
  @attribute(flag) gamepad!: boolean;

  /** What the user last used. */
  @state(text('pointer')) readonly input!: 'pointer' | 'keyboard' | 'gamepad';

  #input: Input = 'pointer';
  #stopListening?: Cleanup;
  #stopPads?: Cleanup;
  /** Where A went down, and whether that left it to us to click. */
  #pressed?: { target: HTMLElement; needsClick: boolean };

  override connectedCallback(): void {
    const page = this.ownerDocument;
    this.#stopListening = all(
      listen<KeyboardEvent>(page, 'keydown', (event) => this.#onKeyDown(event), { capture: true }),
      listen(page, 'pointerdown', () => this.#use('pointer'), { capture: true }),
      // Content that scrolls under a resting mouse also sends moves.
      listen<PointerEvent>(
        page,
        'pointermove',
        (event) => (event.movementX || event.movementY) && this.#use('pointer'),
      ),
    );
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.refresh();
  }

  /** @internal */
  protected override sync(): void {
    this.write('input', this.#input);
    const stopPads = this.#stopPads;
    if (this.gamepad && this.#stopListening && this.ownerDocument.defaultView) {
      this.#stopPads ??= watchPads(this.ownerDocument, {
        down: (key, repeat) => this.#onPadDown(key, repeat),
        up: (key, lost) => key === ' ' && this.#onPadRelease(lost),
      });
    } else {
      this.#stopPads = undefined;
      stopPads?.();
    }
  }

  #use(input: Input): void {
    if (input === this.#input) return;
    this.#input = input;
    this.refresh();
  }

  /** Where the focus may move, or undefined while the user is in another part of the page. */
  get #scope(): Element | undefined {
    const page = this.ownerDocument;
    const own = this.firstElementChild ? this : page.body;
    const focused = deepActiveElement(page);
    const modal = topModal(page);
    const layers = openLayers().filter(
      ({ panel }) => panel.ownerDocument === page && (!modal || contains(modal, panel)),
    );
    const isOurs = contains(own, focused);
    if (!isOurs && !modal && layers.length === 0 && focused !== page.body) return undefined;
    return layers.findLast(({ panel }) => tabbables(panel).next().value)?.panel ?? modal ?? own;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.isTrusted) this.#use('keyboard');
    const direction = directions[event.key];
    const scope =
      direction && !event.defaultPrevented && !event.shiftKey && !isReserved(event) && this.#scope;
    if (!scope) return;
    const from = deepActiveElement(this.ownerDocument);
    const keeps = from ? keepsArrow(from, direction) : undefined;
    const go = (): unknown => move(from, scope, direction, keeps === false) && event.preventDefault();
    if (keeps === undefined) byDefault(event, go);
    else if (!keeps) {
      event.preventDefault();
      go();
    } else if (!event.isTrusted && from!.matches('input, textarea'))
      byDefault(event, () => this.#stepNative(from!, direction) || go());
  }

  /** A native field ignores a made-up key. A range is stepped for it, and text has no use for a pad. */
  #stepNative(field: Element, { sign }: Direction): boolean {
    if (!field.matches('[type=range]')) return false;
    (field as HTMLInputElement).stepUp(sign);
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    return true;
  }

  #onPadDown(key: string, repeat: boolean): void {
    this.#use('gamepad');
    const page = this.ownerDocument;
    const target = deepActiveElement(page);
    const frame = page.timeline.currentTime;
    const speaker = speakers.get(page);
    if (!target || !this.#scope || (speaker?.frame === frame && speaker.nav.deref() !== this)) return;
    speakers.set(page, { nav: new WeakRef(this), frame });
    const unused = sendKey(target, 'keydown', key, repeat);
    if (key === ' ') this.#pressed = { target, needsClick: unused && target !== page.body };
    else sendKey(target, 'keyup', key, false);
    if (key === 'Escape' && unused) topModal(page)?.requestClose?.();
  }

  #onPadRelease(lost: boolean): void {
    const { target, needsClick } = this.#pressed ?? {};
    this.#pressed = undefined;
    if (!target) return;
    const proceeds = sendKey(target, 'keyup', ' ', false, lost);
    if (proceeds && needsClick && target === deepActiveElement(this.ownerDocument)) target.click();
  }
}
