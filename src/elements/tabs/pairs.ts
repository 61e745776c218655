import type { ReactiveController } from '@lit/reactive-element';
import { nextTask } from '../../core/dom/events.js';
import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import { warn } from '../../core/element/warn.js';
import { isParsing } from './contract.js';
import type { BareTabPanel } from './tab-panel.js';
import type { BareTab } from './tab.js';

/** The first member that has each value. */
const byValue = <T extends { value: string }>(members: readonly T[]): Map<string, T> =>
  new Map(members.toReversed().map((member) => [member.value, member]));

/** Pairs tabs and panels by their values, and warns of those that do not pair. */
export class Pairs implements ReactiveController {
  readonly #host: BareElement;
  #partners = new Map<Element, BareTab | BareTabPanel | undefined>();
  #faults: [member: Element, cause: string][] = [];
  // A task later, since a render may take many microtasks to bring the panels.
  readonly #warning = nextTask(() => {
    for (const [member, cause] of this.#faults.splice(0)) warn(member, 'value', cause);
  });

  constructor(host: BareElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#warning.cancel();
  }

  partnerOf(member: Element): BareTab | BareTabPanel | undefined {
    return this.#partners.get(member);
  }

  /** Pairs them anew, and has each derive its references. */
  pair(tabs: readonly BareTab[], panels: readonly BareTabPanel[]): void {
    const [tabFor, panelFor] = [byValue(tabs), byValue(panels)];
    this.#partners = new Map();
    this.#faults = [];
    for (const [members, firsts, partners] of [
      [tabs, tabFor, panelFor],
      [panels, panelFor, tabFor],
    ] as const) {
      for (const member of members) {
        this.#partners.set(member, partners.get(member.value));
        if (firsts.get(member.value) !== member)
          this.#faults.push([member, `another in its ${this.#host.localName} has this value`]);
      }
    }
    for (const member of [...tabs, ...panels]) member[hook.refresh]();
    // With an `aria-controls` of the author's, a tab's content is elsewhere.
    for (const tab of tabFor.values())
      if (!panelFor.has(tab.value) && !tab.hasAttribute('aria-controls'))
        this.#faults.push([tab, 'no panel has this value']);
    if (this.#faults.length > 0 && !isParsing(this.#host)) this.#warning.start();
    else this.#warning.cancel();
  }
}
