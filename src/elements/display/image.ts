import { css } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import {
  attribute,
  flag,
  keyword,
  output,
  positive,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';

const objectFits = { contain: 'contain', cover: 'cover', stretch: 'fill', exact: 'fill' };

/** So many CSS pixels are also a whole number of device pixels, at every usual zoom. */
const COMMON_MULTIPLE = 120;

function setProperties(box: HTMLElement, properties: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(properties)) box.style.setProperty(`--${name}`, `${value}`);
}

/**
 * An image that can be fitted, flipped, or drawn pixel for pixel, with a fallback for when it fails.
 *
 * @tag bare-image
 * @slot fallback - Shown in place of an image that failed. By default, the `alt` text.
 * @csspart image - The `<img>`.
 * @fires {Event} load - The image has loaded.
 * @fires {Event} error - The image could not be loaded.
 */
export class BareImage extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['div', {}, ['img', { part: 'image' }]],
    ['slot', { name: 'fallback' }],
  ];

  static override styles = css`
    :host { display: inline-block; }
    div { display: contents; }
    img { display: block; min-width: 100%; max-width: 100%; height: 100%; object-fit: var(--fit); zoom: var(--scale); scale: var(--x) var(--y); }
    .exact { display: block; position: relative; width: calc(var(--width) * var(--scale)); height: calc(var(--height) * var(--scale)); }
    .exact img { position: absolute; inset: var(--inset); width: var(--width); height: var(--height); min-width: 0; max-width: none; }
    .exact img { zoom: 1; image-rendering: pixelated; transform-origin: 0 0; translate: var(--place); scale: var(--scale); }
    .exact img { transform: translate(50%, 50%) scale(var(--x), var(--y)) translate(-50%, -50%); }
    :host([error]) div, :host(:not([error])) slot { display: none; }
  `;

  /** The image's URL. */
  @attribute(text('')) declare src: string;
  /** What it shows, for those who cannot see it. Leave it empty for decoration. */
  @attribute(text('')) declare alt: string;
  /** Mirrors it left to right. */
  @attribute(flag) declare flipX: boolean;
  /** Mirrors it top to bottom. */
  @attribute(flag) declare flipY: boolean;
  /** Multiplies its natural size. */
  @attribute(positive(1)) declare scale: number;
  /** How it fills its box. `exact` draws one image pixel on each device pixel, times `scale`. */
  @attribute(keyword('contain', 'cover', 'stretch', 'exact')) declare fit:
    'contain' | 'cover' | 'stretch' | 'exact';

  /** The image is on its way. */
  @output() declare readonly loading: boolean;
  /** The image could not be loaded. */
  @output() declare readonly error: boolean;

  /** The `src` that last loaded or failed, and which of the two. */
  #outcome?: [src: string, type: string];
  #stopFollowingZoom?: Cleanup;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowingZoom?.();
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    const outcome = this.#outcome?.[0] === this.src && this.#outcome[1];
    out.write('loading', Boolean(this.src) && !outcome);
    out.write('error', outcome === 'error');
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    const image = partOf(this, 'image') as HTMLImageElement;
    if (isFirst) listen(image, 'load error', this.#settle);
    const box = image.parentElement!;
    box.className = this.fit;
    box.nextElementSibling!.textContent = this.alt;
    setAttribute(image, 'alt', this.getAttribute('alt'));
    // Setting the same source would load it again.
    if (this.src !== (image.getAttribute('src') ?? '')) setAttribute(image, 'src', this.src || null);
    const view = this.ownerDocument.defaultView;
    const ratio = view && this.fit === 'exact' ? view.devicePixelRatio : 1;
    if (this.#outcome?.[0] !== this.src) this.#outcome = undefined;
    // Browsers round a box to device pixels, or under emulation to CSS pixels, but leave a transform alone.
    // So an exact image gets a size and a place that are whole in both, and a transform gives the real ones.
    const enlargement = ratio % 1 ? COMMON_MULTIPLE : 1;
    setProperties(box, {
      fit: objectFits[this.fit],
      x: this.flipX ? -1 : 1,
      y: this.flipY ? -1 : 1,
      scale: this.scale / ratio / enlargement,
      width: `${image.naturalWidth * enlargement}px`,
      height: `${image.naturalHeight * enlargement}px`,
    });
    const { x, y } = ratio % 1 && image.naturalWidth ? box.getBoundingClientRect() : { x: 0, y: 0 };
    setProperties(box, {
      inset: `${-y}px auto auto ${-x}px`,
      place: [x, y].map((edge) => `${Math.round(edge * ratio) / ratio}px`).join(' '),
    });

    this.#stopFollowingZoom?.();
    if (view && this.isConnected && this.fit === 'exact') {
      // Zooming resizes the window. A move to another screen may change the resolution alone.
      const update = (): void => this.requestUpdate();
      const query = view.matchMedia(`(resolution: ${ratio}dppx)`);
      this.#stopFollowingZoom = all(listen(view, 'resize', update), listen(query, 'change', update));
    }
  }

  readonly #settle = ({ type, target }: Event): void => {
    this.#outcome = [(target as Element).getAttribute('src')!, type];
    this.requestUpdate();
    // At once, so that the app's listener finds the states and the size up to date.
    this.performUpdate();
    this.dispatchEvent(new Event(type));
  };
}
