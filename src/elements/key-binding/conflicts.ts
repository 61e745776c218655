import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';

/** For each form, the bindings that hold each input. */
const forms = new WeakMap<HTMLFormElement, Map<string, Set<BareElement>>>();

function holdersOf(form: HTMLFormElement, name: string): Set<BareElement> {
  const inputs = forms.get(form) ?? forms.set(form, new Map()).get(form)!;
  return inputs.get(name) ?? inputs.set(name, new Set()).get(name)!;
}

/** A binding's hold on an input within its form. */
export class Claim {
  readonly #binding: BareElement;
  #holders?: Set<BareElement>;

  constructor(binding: BareElement) {
    this.#binding = binding;
  }

  get isContested(): boolean {
    return (this.#holders?.size ?? 0) > 1;
  }

  /** Moves the claim, and refreshes a binding whose conflict that begins or ends. */
  update(form: HTMLFormElement | null, name: string | null): void {
    const left = this.#holders;
    const joined = form && name ? holdersOf(form, name) : undefined;
    if (joined === left) return;
    this.#holders = joined;
    left?.delete(this.#binding);
    const alone = [left, joined].flatMap((holders) => (holders?.size === 1 ? [...holders] : []));
    joined?.add(this.#binding);
    for (const other of alone) other[hook.refresh]();
  }
}
