import { css } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { isVisible } from '../../core/dom/focus.js';
import { output, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';

const SAMPLE_TIME = 500;
const GOOD = 50;
const FAIR = 30;

/**
 * Shows how many frames the page draws each second. It rests while it is out of sight.
 *
 * @tag bare-fps
 */
export class BareFps extends BareElement {
  // No observer reports a change of `visibility`, but a transition of it does.
  static override styles = css`:host { display: inline-block; } slot { display: inline; transition: visibility 1ms; }`;

  /** `good` from 50 frames a second, `fair` from 30, and `poor` below. Absent until the first reading. */
  @output(text(null)) declare readonly level: 'good' | 'fair' | 'poor' | null;

  #value?: number;
  #stop?: Cleanup;

  /** Frames a second over the last half second, rounded. It is 0 until the first reading. */
  get value(): number {
    return this.#value ?? 0;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const view = this.ownerDocument.defaultView;
    if (!view) return;
    let request = 0;
    let frames = 0;
    let start = 0;
    let isInView = false;
    let timer: number | undefined;
    const isOpaque = (): boolean => this.checkVisibility({ opacityProperty: true });
    const count = (now: number): void => {
      request = view.requestAnimationFrame(count);
      if (start) {
        frames++;
        if (now - start < SAMPLE_TIME) return;
        this.#value = Math.round((frames * 1000) / (now - start));
        this[hook.refresh]();
        if (!isOpaque()) return restart();
      }
      start = now;
      frames = 0;
    };
    const rest = (): void => {
      view.cancelAnimationFrame(request);
      view.clearTimeout(timer);
    };
    const restart = (): void => {
      rest();
      start = 0;
      if (!isInView || !isVisible(this)) return;
      if (isOpaque()) request = view.requestAnimationFrame(count);
      // Nothing reports a change of an ancestor's opacity.
      else timer = view.setTimeout(restart, SAMPLE_TIME);
    };
    const observer = new view.IntersectionObserver((entries) => {
      isInView = entries.at(-1)!.isIntersecting;
      restart();
    });
    observer.observe(this);
    this.#stop = all(
      // A hidden tab gets no frames, and that pause is not a slow one.
      listen(this.ownerDocument, 'visibilitychange', restart),
      listen(this.renderRoot, 'transitionend transitioncancel', restart),
      () => observer.disconnect(),
      rest,
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  override [hook.derive](out: HostAttributes): void {
    const value = this.#value;
    out.write('level', value !== undefined && (value >= GOOD ? 'good' : value >= FAIR ? 'fair' : 'poor'));
    if (value !== undefined && this.textContent !== `${value}`) this.textContent = `${value}`;
  }
}
