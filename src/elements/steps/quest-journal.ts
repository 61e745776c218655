import { css } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Cleanup } from '../../core/dom/events.js';
import { followTexts } from '../../core/dom/texts.js';
import { attribute, flag, positive, text } from '../../core/element/attributes.js';
import { effect } from '../../core/element/effect.js';
import * as hook from '../../core/element/hooks.js';
import { TemplatedElement } from '../../core/element/templated.js';
import type { CurrentStep, Quest, QuestLog } from '../../quest/index.js';
import { asLog, countText } from './shared.js';
import { stepTexts } from './texts.js';

/**
 * Lists the active quests of a log, with their steps in the order of play, and the completed ones.
 *
 * @tag bare-quest-journal
 * @slot empty - Shown while no quest is active or completed.
 * @csspart heading - The heading of the active or of the completed quests.
 * @csspart list - The quests under a heading.
 * @csspart quest - A quest. It is also `quest-active` or `quest-completed`.
 * @csspart name - A quest's name.
 * @csspart description - A quest's description.
 * @csspart steps - An active quest's steps.
 * @csspart step - A step. It is also `step-done`, `step-current` or `step-upcoming`.
 * @csspart count - The progress of a current step that takes several triggers.
 */
export class BareQuestJournal extends TemplatedElement {
  static override styles = css`:host { display: block; }`;

  /** Also lists the steps that have not been reached. */
  @attribute(flag) declare showUpcoming: boolean;
  /** The level of its two headings. Quests' names are one below. */
  @attribute(positive(2)) declare headingLevel: number;
  /** The heading of the active quests. */
  @attribute(text('Active')) declare activeText: string;
  /** The heading of the completed quests. */
  @attribute(text('Completed')) declare completedText: string;
  /** How a step's progress is shown. */
  @attribute(text('{progress} / {count}')) declare countText: string;

  #log: QuestLog | null = null;
  #stopWatching?: Cleanup;

  constructor() {
    super();
    followTexts(this);
  }

  /** The quests to list. */
  get log(): QuestLog | null {
    return this.#log;
  }

  set log(log: QuestLog | null | undefined) {
    this.#log = asLog(this, log);
    this.#watch();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch();
  }

  override [hook.attributeChanged](): void {
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { active = [], completed = [] } = this.#log ?? {};
    if (active.length + completed.length === 0) return html`<slot name="empty"></slot>`;
    const activeText = this.getAttribute('active-text') ?? stepTexts.questsActive;
    const completedText = this.getAttribute('completed-text') ?? stepTexts.questsCompleted;
    return html`${this.#section('active', activeText, active)}${this.#section('completed', completedText, completed)}`;
  }

  #watch(): void {
    this.#stopWatching?.();
    if (!this.isConnected) return;
    this.#stopWatching = effect(() => {
      this.#log?.track();
      this.requestUpdate();
    });
  }

  // The lists repeat their roles, which WebKit takes away when a theme removes the markers.
  #section(kind: string, heading: string, ids: readonly string[]): unknown {
    if (ids.length === 0) return nothing;
    const log = this.#log!;
    const quests = ids.map((id) => {
      const quest = log.definition(id)!;
      const current = log.current(id);
      const description = quest.description && html`<div part="description">${quest.description}</div>`;
      return html`<li part="quest quest-${kind}"><div part="name" role="heading" aria-level=${this.headingLevel + 1}>${quest.name}</div>${description}${current && this.#steps(quest, current)}</li>`;
    });
    return html`<div part="heading" role="heading" aria-level=${this.headingLevel}>${heading}</div><ul part="list" role="list">${quests}</ul>`;
  }

  #steps({ steps }: Quest, { id, progress, count }: CurrentStep): TemplateResult {
    const reached = steps.findIndex((step) => step.id === id) + (progress < count ? 0 : 1);
    const items = (this.showUpcoming ? steps : steps.slice(0, reached + 1)).map((step, index) => {
      const kind = index < reached ? 'done' : index > reached ? 'upcoming' : 'current';
      const counter =
        kind === 'current' && count > 1
          ? html` <span part="count">${countText(this, progress, count)}</span>`
          : nothing;
      return html`<li part="step step-${kind}" aria-current=${kind === 'current' ? 'step' : nothing}>${step.description}${counter}</li>`;
    });
    return html`<ol part="steps" role="list">${items}</ol>`;
  }
}
