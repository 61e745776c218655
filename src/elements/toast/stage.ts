import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { isVisible } from '../../core/dom/focus.js';
import { onResize } from '../../core/dom/lost-focus.js';
import { contains } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import type { BareElement } from '../../core/element/element.js';
import { partOf } from '../../core/element/shadow.js';
import { raise } from '../../layers/stack.js';
import { ownAnimations } from './animations.js';
import { entranceOf, frontOf, onFrontChange } from './front.js';

const panelOf = (toaster: Element): HTMLElement => partOf(toaster, 'panel');

/**
 * Keeps a toaster's toasts in front. The app's nodes are never moved. So where the toaster is inert, a copy of
 * it, the stand-in, is put inside what makes it so, and holds the toasts that `add()` made.
 */
export class Stage<Host extends BareElement> {
  standIn?: Host;
  readonly #host: Host;
  readonly #copy: () => Host;
  #stop?: Cleanup;
  #front?: Element;
  #stopWatchingFront?: Cleanup;
  #isCovered = false;

  constructor(host: Host, copy: () => Host) {
    this.#host = host;
    this.#copy = copy;
  }

  /** False while it is hidden, or in something that is, such as a closed dialog. */
  get isVisible(): boolean {
    return Boolean(this.#stop) && isVisible(panelOf(this.#host));
  }

  /**
   * Returns whether toasts have moved.
   * @param movable Those of the toasts that are the kit's own.
   */
  show(toasts: Element[], movable: Element[]): boolean {
    const host = this.#host;
    this.#stop ??= this.#open();
    const front = frontOf(host.ownerDocument);
    const entrance = front && !contains(front, host) && this.isVisible ? entranceOf(front) : undefined;
    if (front !== this.#front) this.#watchFront(front);
    const hasMoved = this.#place(entrance, movable);
    if (hasMoved || this.#isCovered) {
      this.#isCovered = false;
      for (const toaster of [host, this.standIn]) if (toaster) raise(panelOf(toaster));
      // To the user they never left, so they make no second entrance.
      for (const animation of toasts.flatMap(ownAnimations)) animation.finish();
    }
    return hasMoved;
  }

  hide(movable: Element[]): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#place(undefined, movable);
  }

  /** The stand-in keeps the room of the toasts that stayed behind, and takes the clicks that would pass through them. */
  reserveRoom(): void {
    if (!this.standIn) return;
    const { offsetWidth, offsetHeight } = panelOf(this.#host);
    const room = panelOf(this.standIn).firstElementChild as HTMLElement;
    room.hidden = !offsetHeight;
    room.style.cssText = `width:${offsetWidth}px;height:${offsetHeight}px`;
  }

  #open(): Cleanup {
    const host = this.#host;
    const page = host.ownerDocument;
    const panel = panelOf(host);
    const update = (): void => host.requestUpdate();
    raise(panel);
    return all(
      onFrontChange(page, (isCovered) => {
        this.#isCovered ||= Boolean(isCovered);
        update();
      }),
      onResize([panel], update),
      () => this.#watchFront(undefined),
      () => panel.isConnected && panel.togglePopover(false),
    );
  }

  #watchFront(front: Element | undefined): void {
    this.#stopWatchingFront?.();
    this.#stopWatchingFront = front && listen(front, 'close', () => this.#host.requestUpdate());
    this.#front = front;
    this.#isCovered = Boolean(front);
  }

  /** Returns whether the stand-in has come, moved or gone. */
  #place(entrance: ParentNode | undefined, movable: Element[]): boolean {
    const host = this.#host;
    const previous = this.standIn;
    const standIn = (this.standIn = entrance && (previous ?? this.#copy()));
    const hasMoved = standIn ? standIn.parentNode !== entrance : Boolean(previous);
    if (standIn) {
      for (const name of ['placement', 'class', 'aria-label'])
        setAttribute(standIn, name, host.getAttribute(name));
      standIn.dir = getComputedStyle(host).direction;
      if (hasMoved) entrance.append(standIn);
    }
    const parent = standIn ?? host;
    for (const toast of movable) if (toast.parentNode !== parent) parent.append(toast);
    if (!standIn) previous?.remove();
    return hasMoved;
  }
}
