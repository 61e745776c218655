import { html, nothing, type TemplateResult } from 'lit/html.js';
import { Collection } from '../../core/collections/collection.js';
import { Announcer } from '../../core/dom/announce.js';
import { all, emit, type Cleanup } from '../../core/dom/events.js';
import { followTexts } from '../../core/dom/texts.js';
import {
  attribute,
  flag,
  keyword,
  nonNegative,
  observe,
  output,
  text,
} from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { TemplatedElement } from '../../core/element/templated.js';
import { warn } from '../../core/element/warn.js';
import { propose } from '../../core/forms/proposal.js';
import { receiveCommands } from '../../core/input/commands.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import type { QuestLog } from '../../quest/index.js';
import { chime } from './chime.js';
import { MarkupSteps } from './markup-steps.js';
import { otherPlacements, Panel, panelStyles } from './panel.js';
import { QuestSteps } from './quest-steps.js';
import type { Sequence, SequenceListener, Step } from './sequence.js';
import { asLog, countText, doneText } from './shared.js';
import { BareStep, presentStep, wordsOf } from './step.js';
import { stepTexts } from './texts.js';
import { reasonOf, Triggers } from './triggers.js';

/** `value` is the name of the step now shown, and `quest` the id of its quest, if it has one. */
export type StepChangeEvent = CustomEvent<{ value: string; quest?: string }>;

const keyOf = (step: Step): string => `${step.quest}\n${step.name}`;

const spokenText = (step: Step): string => (step.element ? wordsOf(step.element) : step.text!);

/**
 * Shows the one next action until it has really happened. It is not modal, and never takes focus.
 *
 * @tag bare-step-hud
 * @slot - The `bare-step` elements.
 * @csspart panel - The box, in the top layer.
 * @csspart icon - Around the icon of a quest's step. A `bare-step` has this part itself.
 * @csspart text - Around the step.
 * @csspart count - The progress of a step that takes several triggers.
 * @csspart acknowledge - The button of a step that waits for no event.
 * @cssprop --offset - The panel's distance from the viewport's edges.
 * @fires {ValueChangeEvent<string | null>} valuechange - A step's action has happened. Cancel it to stay there.
 * @fires {StepChangeEvent} stepchange - The next step is shown.
 * @fires {CustomEvent} finish - The last step has gone.
 */
export class BareStepHud extends TemplatedElement {
  static override styles = panelStyles;

  static {
    observe(this, 'output', 'data-bare-quest');
  }

  /** The edge or corner of the viewport where it stays while the step has no anchor in view. */
  // prettier-ignore
  @attribute(keyword('bottom', ...otherPlacements)) declare placement:
    | 'bottom' | 'bottom-start' | 'bottom-end' | 'bottom-left' | 'bottom-right'
    | 'top' | 'top-start' | 'top-end' | 'top-left' | 'top-right'
    | 'start' | 'end' | 'left' | 'right';
  /** For how many milliseconds a completed step stays. */
  @attribute(nonNegative(1500)) declare advanceDelay: number;
  /** Plays a tone at each completion, or the sound file that it names. */
  @attribute(text(null)) declare chime: string | boolean | null;
  /** The name under which the progress through steps in markup is kept in `localStorage`. */
  @attribute(text(null)) declare persist: string | null;
  /** The id of the quest to show. The default is the log's first active one. */
  @attribute(text('')) declare quest: string;
  /** The app decides: a step's action only proposes the next value. */
  @attribute(flag) declare controlled: boolean;
  /** The panel's name for assistive technology. */
  @attribute(text('Current step')) declare label: string;
  /** The text of the button. */
  @attribute(text('Got it')) declare acknowledgeText: string;
  /** What is spoken at a completion. */
  @attribute(text('Done: {step}')) declare doneText: string;
  /** How a step's progress is shown and spoken. */
  @attribute(text('{progress} / {count}')) declare countText: string;

  /** The step that it shows is done. */
  @output() declare readonly resolved: boolean;
  /** It has hidden after the last step. */
  @output() declare readonly finished: boolean;

  readonly [hook.collection] = new Collection(this, BareStep);

  readonly #listener: SequenceListener = {
    progressed: () => this.#progressed(),
    stepCompleted: (step) => this.#stepCompleted(step),
  };
  readonly #markup = new MarkupSteps(this[hook.collection], this.#listener);
  readonly #triggers = new Triggers(this, (reason) => this.#count(reason));
  readonly #panel = new Panel(this);
  readonly #announcer = new Announcer(this);
  #quests?: QuestSteps;
  #stopWatching?: Cleanup;
  /** A completed step, during its pause. */
  #done?: Step;
  #pause?: ReturnType<typeof setTimeout>;
  /** The next value is proposed, so moving there is a completion and not a jump. */
  #proposed = false;
  /** The step that was shown last. After a jump it is undefined, since setting a property fires no event. */
  #previous?: string;
  #spoken?: { key: string; tenths: number };
  #shown?: Step;

  constructor() {
    super();
    followTexts(this);
  }

  /** The current step's name, or null when finished. The attribute names the step to begin with. */
  @attribute()
  get value(): string | null {
    return this.#quests ? (this.#quests.current?.name ?? null) : this.#markup.value;
  }

  set value(value: string | null | undefined) {
    const markup = this.#markup;
    const name = value === null ? null : String(value ?? '');
    if (this.#quests) return;
    if (this.#proposed && markup.current && name === markup.next) markup.advance();
    else if (name === markup.value) markup.moveTo(name, markup.current?.progress);
    else {
      this.#jump();
      if (name === '') markup.release();
      else markup.moveTo(name);
    }
  }

  /** A log whose quest it shows, in place of steps in markup. */
  get log(): QuestLog | null {
    return this.#quests?.log ?? null;
  }

  set log(value: QuestLog | null | undefined) {
    const log = asLog(this, value);
    if (log === this.log) return;
    this.#quests = log ? new QuestSteps(this, log, this.#listener) : undefined;
    this.#jump();
    this.#watch();
  }

  /** Begins again at the first step, and forgets saved progress. A quest gives no second reward. */
  restart(): void {
    this.#jump();
    this.#spoken = undefined;
    this.#sequence.restart();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#endPause();
    this.#stopWatching?.();
    this.#triggers.waitFor(undefined);
  }

  override [hook.attributeChanged](name: string): void {
    this.#markup.persistAs(this.controlled ? null : this.persist);
    if (name === 'value' && this.hasUpdated) this.value = this.getAttribute('value') ?? undefined;
    if (name === 'quest') {
      this.#jump();
      this.#watch();
    }
    this.#progressed();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('data-bare-quest', Boolean(this.#shown?.quest));
    out.write('resolved', Boolean(this.#done));
    out.write('finished', !this.#done && !this.#sequence.current && this.#sequence.finished);
  }

  override [hook.beforeUpdate](): void {
    this.#listen();
    const step = this.#done ?? this.#sequence.current;
    const changes = (step && keyOf(step)) !== (this.#shown && keyOf(this.#shown));
    // The button stays from one acknowledgement to the next, and so may the focus.
    if (changes && (!step || step.on || this.#shown?.on)) this.#panel.giveFocusBack();
    if (step?.element !== this.#shown?.element) this.#shown?.element?.[presentStep](false);
    step?.element?.[presentStep](true, Boolean(this.#done));
    this.#shown = step;
  }

  protected override render(): TemplateResult {
    const { element, text, icon, count = 1, progress = 0, on } = this.#shown ?? {};
    const label = this.getAttribute('label') ?? stepTexts.stepLabel;
    const acknowledge = this.getAttribute('acknowledge-text') ?? stepTexts.stepAcknowledge;
    const picture = icon && /[./:]/.test(icon) ? html`<img src=${icon} alt="">` : icon;
    return html`<div part="panel" popover="manual" role="region" aria-label=${label} class=${this.placement.replace('-', ' ')}><div part="icon" aria-hidden="true" ?hidden=${!icon}>${picture}</div><div part="text">${text}<slot ?hidden=${!element}></slot></div><div part="count" ?hidden=${count < 2}>${count < 2 ? nothing : countText(this, progress, count)}</div><button part="acknowledge" ?hidden=${Boolean(on)} aria-disabled=${this.#done ? 'true' : nothing} @click=${(event: Event) => this.#acknowledge(reasonOf(event))}>${acknowledge}</button></div>`;
  }

  override [hook.afterUpdate](): void {
    const step = this.#shown;
    this[hook.refresh]();
    this.#panel.show(this.isConnected ? step : undefined);
    if (this.#done || !this.isConnected) return;
    if (!this.#quests) this.#markup.warnIfMissing();
    else if (this.persist !== null) warn(this, 'persist', 'a log is saved with its snapshot()');
    if (step && !this.#panel.concealed) this.#speak(step);

    const previous = this.#previous;
    this.#previous = step && keyOf(step);
    if (previous === undefined || previous === this.#previous) return;
    const init = { bubbles: true, composed: true };
    if (step) emit(this, 'stepchange', { ...init, detail: { value: step.name, quest: step.quest } });
    else if (this.finished) emit(this, 'finish', init);
  }

  get #sequence(): Sequence {
    return this.#quests ?? this.#markup;
  }

  /** The next step's trigger counts at once. The rest waits for the render. */
  #progressed(): void {
    this.#listen();
    this.requestUpdate();
  }

  #stepCompleted(step: Step): void {
    this.#jump();
    this.#previous = '';
    this.#spoken = undefined;
    // A step that is done during another's pause takes its place, so that the HUD never lags behind.
    if (this.advanceDelay && this.isConnected) {
      this.#done = { ...step, progress: step.count };
      this.#pause = setTimeout(() => this.#endPause(), this.advanceDelay);
    }
    if (this.#panel.concealed) return;
    this.#announcer.say(doneText(this, spokenText(step)));
    // A framework may set the property to a boolean.
    const sound = this.getAttribute('chime')?.trim() ?? 'false';
    if (sound !== 'false') void chime(this, sound === 'true' ? '' : sound);
  }

  #watch(): void {
    this.#stopWatching?.();
    if (this.isConnected) {
      this.#stopWatching = all(
        this.#quests?.watch(),
        receiveCommands(
          this,
          (command, source) => command === '--acknowledge' && this.#acknowledge(reasonFor(source)),
        ),
      );
    }
    this.#progressed();
  }

  #listen(): void {
    this.#triggers.waitFor(this.isConnected ? this.#sequence.current?.element : undefined);
  }

  #count(reason: Reason): void {
    const step = this.#markup.current;
    if (step && step.progress + 1 < step.count) this.#markup.moveTo(step.name, step.progress + 1);
    else if (step) this.#propose(reason);
  }

  // Not during a pause: a double click would pass over a step that nobody has seen.
  #acknowledge(reason: Reason): void {
    const step = this.#sequence.current;
    if (step && !step.on && !this.#done) this.#propose(reason);
  }

  #propose(reason: Reason): void {
    const sequence = this.#sequence;
    this.#proposed = true;
    const detail = { value: sequence.next, previous: this.value, reason, final: true };
    // A listener may have moved on by itself.
    propose(this, detail, () => this.#proposed && sequence.current && sequence.advance());
  }

  #jump(): void {
    this.#endPause();
    this.#proposed = false;
    this.#previous = undefined;
  }

  #endPause(): void {
    clearTimeout(this.#pause);
    this.#done = undefined;
    this.requestUpdate();
  }

  // Progress is spoken at most ten times, or a count of 500 would drown out all else.
  #speak(step: Step): void {
    const { progress, count } = step;
    const now = { key: keyOf(step), tenths: Math.floor((progress / count) * 10) };
    const isNew = now.key !== this.#spoken?.key;
    if (!isNew && now.tenths === this.#spoken?.tenths) return;
    const text = spokenText(step);
    if (!text) return;
    this.#announcer.say(isNew ? text : countText(this, progress, count));
    this.#spoken = now;
  }
}
