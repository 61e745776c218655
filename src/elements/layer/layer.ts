import { css } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { fullscreenElement, topModal } from '../../core/dom/modal.js';
import { contains } from '../../core/dom/tree.js';
import { attribute, number } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { notifyStackChange, onStackChange, raise, shownLayers } from '../../layers/stack.js';

/** In the order that they were connected. */
const connected = new Set<BareLayer>();
/** Back to front, as they are in the top layer. */
let raised: BareLayer[] = [];
let stopWaiting: Cleanup | undefined;

/**
 * Lifts its content above the page, and below open dialogs and popups. It covers the viewport's safe area, and
 * lets the pointer through wherever it is empty.
 *
 * @tag bare-layer
 * @slot - The content.
 * @csspart panel - The box that covers the viewport. Lay the content out on it.
 */
export class BareLayer extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [['div', { part: 'panel', popover: 'manual' }, ['slot']]];

  static override styles = css`
    :host { display: contents; }
    [part=panel] { display: block; width: auto; height: auto; overflow: hidden; z-index: 2147483647; }
    [part=panel] { margin: 0; padding: 0; border: 0; background: none; color: inherit; pointer-events: none; }
    [part=panel] { inset: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left); }
    slot { pointer-events: auto; }
  `;

  /** Layers with a higher `z` are in front. Among equals, the one connected last is. */
  @attribute(number(0)) declare z: number;

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    // On the window, so that dialogs and popups, which listen on the document, rise after it.
    this.ownerDocument.defaultView?.addEventListener('fullscreenchange', riseOverFullscreen, true);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    raised = raised.filter((layer) => layer !== this);
    if (connected.size > 0) return;
    stopWaiting?.();
    this.ownerDocument.defaultView?.removeEventListener('fullscreenchange', riseOverFullscreen, true);
  }

  override [hook.attributeChanged](): void {
    this.requestUpdate();
  }

  override [hook.afterUpdate](): void {
    if (this.isConnected) restack(this.ownerDocument);
  }
}

function riseOverFullscreen({ currentTarget }: Event): void {
  const shown = fullscreenElement((currentTarget as Window).document);
  // What a layer or a dialog shows fullscreen is meant to cover the layers beneath that.
  if (!shown || shownLayers().some(({ panel }) => contains(panel, shown))) return;
  for (const layer of raised.slice(raised.findLastIndex((one) => contains(one, shown)) + 1))
    if (layer.ownerDocument === shown.ownerDocument) raise(partOf(layer, 'panel'));
}

// The top layer has no z-index: what was shown last is in front.
function restack(page: Document): void {
  stopWaiting?.();
  stopWaiting = undefined;
  const order = [...connected].filter((layer) => layer.hasUpdated).sort((a, b) => a.z - b.z);
  const firstWrong = order.findIndex((layer, index) => layer !== raised[index]);
  if (firstWrong < 0) return;

  // Showing a modal again would disturb whoever is using it. Until it closes, a new layer is merely fixed.
  const modal = topModal(page);
  if (modal) {
    const retry = (): void => restack(page);
    stopWaiting = all(onStackChange(retry), listen(modal, 'close', retry));
    return;
  }
  raised = order;
  const panels = order.slice(firstWrong).map((layer) => layer.renderRoot.firstElementChild as HTMLElement);
  for (const panel of panels) {
    if (!panel.matches(':popover-open')) dropLayout(panel);
    raise(panel);
  }
  notifyStackChange(true);
  for (const { panel, modal, source } of shownLayers()) if (!modal) raise(panel, source);
}

/** WebKit goes on sizing a box by a transformed ancestor, if it was laid out before it entered the top layer. */
function dropLayout(panel: HTMLElement): void {
  panel.style.setProperty('display', 'none', 'important');
  panel.checkVisibility();
  panel.style.removeProperty('display');
}
