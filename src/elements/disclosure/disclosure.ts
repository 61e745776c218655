import { css } from '@lit/reactive-element';
import { all, byDefault, emit, listen, type Cleanup } from '../../core/dom/events.js';
import { followTexts } from '../../core/dom/texts.js';
import { attribute, flag, output, setAttribute, text, type Reader } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { warn } from '../../core/element/warn.js';
import { receiveCommands } from '../../core/input/commands.js';
import { isFromNestedControl } from '../../core/input/press.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import type { OpenChangeDetail } from '../../layers/overlay.js';
import { Accordion } from './accordion.js';
import { onFound } from './finding.js';
import { Fold } from './fold.js';
import { texts } from './texts.js';

const headingLevel: Reader<number | null> = (text, element, name) => {
  if (!text) return null;
  if (/^\s*[1-6]\s*$/.test(text)) return Number(text);
  warn(element, name, 'expected a whole number from 1 to 6');
  return null;
};

/**
 * A button that shows and hides a section, like `<details>`. Those that share a `name` are an accordion. It takes the
 * commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-disclosure
 * @slot - The section. Find-in-page and fragment links reach it while it is closed.
 * @slot summary - The content of the button.
 * @csspart trigger - The button.
 * @csspart panel - Around the section.
 * @cssprop --content-height - On the panel: the height of its content, to animate to and from.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and the section is hidden.
 */
export class BareDisclosure extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    [
      'div',
      {},
      [
        'button',
        { part: 'trigger', type: 'button', 'aria-controls': 'panel' },
        ['slot', { name: 'summary' }],
      ],
    ],
    ['div', { part: 'panel', id: 'panel' }, ['slot']],
  ];

  // What is hidden until found keeps its box, so a theme's padding and borders would show.
  static override styles = css`
    :host { display: block; }
    button { all: unset; display: block; box-sizing: border-box; width: 100%; outline: revert; }
    #panel > slot { display: flow-root; align-self: start; min-height: 0; }
    [hidden] { height: 0 !important; min-height: 0 !important; margin-block: 0 !important; padding-block: 0 !important; border-block-width: 0 !important; }
    [hidden=''] { display: none !important; }
  `;

  /** Whether it is open. */
  @attribute(flag) declare open: boolean;
  /** Of those in one document or shadow root that share a name, one at most is open. */
  @attribute(text('')) declare name: string;
  /** Puts the button in a heading of this level, from 1 to 6, by which screen readers find it. */
  @attribute(headingLevel) declare headingLevel: number | null;
  /** Only proposes to open and close, and leaves it to the app to set `open`. */
  @attribute(flag) declare controlled: boolean;

  /** Its exit animation is running. */
  @output() declare readonly closing: boolean;

  readonly #accordion: Accordion<BareDisclosure> = new Accordion(this);
  readonly #fold = new Fold(this);
  #stopListening?: Cleanup;
  /** Whether the button's next click is that of a key. */
  #isKeyDown = false;

  constructor() {
    super();
    followTexts(this);
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    partOf(this, 'trigger')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopListening?.();
    this.#stopListening = all(
      listen<MouseEvent>(partOf(this, 'trigger'), 'click', (event) => this.#onClick(event), {
        capture: true,
      }),
      listen<KeyboardEvent>(partOf(this, 'trigger'), 'keydown blur', ({ key }) => {
        this.#isKeyDown = key === 'Enter' || key === ' ';
      }),
      receiveCommands(this, (command, source) => {
        if (command === '--toggle') this.#propose(!this.open, reasonFor(source));
        else if (/^--(open|close)$/.test(command)) this.#propose(command === '--open', reasonFor(source));
      }),
      onFound(this, this.#fold, () => this.#reveal()),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  override [hook.attributeChanged](name: string): void {
    // An upgrade reports its attributes too, and is no opening.
    if (this.renderRoot && (name === 'open' || name === 'name')) this.#accordion.take(name === 'open');
    super[hook.attributeChanged](name);
  }

  override [hook.afterUpdate](): void {
    if (this.querySelector(':scope > summary:not([slot])'))
      warn(this, 'slot', 'its button is the child with slot="summary", and not a <summary>');
  }

  override [hook.derive](out: HostAttributes): void {
    const trigger = partOf(this, 'trigger');
    if (!trigger) return;
    const heading = trigger.parentElement!;
    const summary = trigger.firstChild!;
    const level = this.headingLevel;
    setAttribute(heading, 'role', level && 'heading');
    setAttribute(heading, 'aria-level', level);
    setAttribute(trigger, 'aria-expanded', this.open);
    if (summary.textContent !== texts.disclosureSummary) summary.textContent = texts.disclosureSummary;
    this.#fold.follow();
    out.write('closing', this.#fold.closing);
  }

  #onClick(event: MouseEvent): void {
    const trigger = event.currentTarget as HTMLElement;
    if (isFromNestedControl(event, trigger)) return;
    const reason = event.detail ? 'pointer' : this.#isKeyDown ? 'keyboard' : 'virtual';
    this.#isKeyDown = false;
    byDefault(event, () => this.#propose(!this.open, reason));
  }

  #propose(open: boolean, reason: Reason): void {
    if (open === this.open) return;
    const detail: OpenChangeDetail = { open, reason };
    if (!emit(this, 'openchange', { detail, cancelable: true }) || this.controlled) return;
    // The open one of an accordion has a say too.
    const rival = open && this.#accordion.rival;
    if (rival) rival.#propose(false, reason);
    if (!rival || !rival.open) this.open = open;
  }

  #reveal(): void {
    const { rival } = this.#accordion;
    this.#propose(true, 'virtual');
    for (const section of rival ? [rival, this] : [this]) section.#fold.finishAnimations();
  }
}
