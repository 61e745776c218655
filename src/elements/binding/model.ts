import { all, emit, listen, type Cleanup } from '../../core/dom/events.js';
import type { Store } from '../../store/index.js';
import { isCustom, readControl, writeControl, type ModelElement } from './control-value.js';
import { asText, binding, findStore, noteUpgrade, upgrades } from './lookup.js';

const collectors = new WeakMap<Element, () => void>();

/** Takes a control's value into its store, if it has changed without an event. */
export const collect = (element: Element): void => collectors.get(element)?.();

const same = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, index) => item === b[index])
    : a === b;

/** Binds a control both ways to the key in its `model` attribute. */
export function bindModel(element: ModelElement): Cleanup {
  const key = asText(element.getAttribute('model')).trim();
  let store: Store | undefined;
  let numeric = false;
  let composing = false;
  /** What the control showed when it last agreed with the store. */
  let shown: unknown;
  const state = (): unknown => element.checked || readControl(element, null, false);

  function pull(): void {
    if (!store) return;
    shown = state();
    const current = store.get(key);
    const value = readControl(element, current, numeric);
    if (!same(value, current)) store.set(key, value);
  }

  function push(): void {
    if (!store) return;
    const value = store.get(key);
    numeric ||= typeof [value].flat()[0] === 'number';
    if (composing) return;
    // Text that already means the value, such as "1.0", is left as it was typed.
    if (isCustom(element) || element.type === 'radio' || !same(readControl(element, null, numeric), value)) {
      if (!writeControl(element, value)) queueMicrotask(pull);
      // A native control tells nobody that it was set, and a field around it has to know.
      emit(element, 'bare-write');
    }
    shown = state();
  }

  collectors.set(element, () => store && !same(state(), shown) && pull());
  return all(
    () => collectors.delete(element),
    // Capturing, so that the app's own listeners find the store up to date.
    listen(element, 'input change', (event) => event.target === element && pull(), { capture: true }),
    listen(element, 'compositionstart compositionend', (event) => {
      composing = event.type === 'compositionstart' && event.target === element;
      if (composing) return;
      collect(element);
      push();
    }),
    binding(element, 'model', () => {
      if (element.matches(':defined')) {
        // It throws where there is nothing to bind, and without a store no listener does.
        state();
        store = findStore(element, 'model', key);
        push();
      } else {
        upgrades.get();
        void customElements.whenDefined(element.localName).then(noteUpgrade);
      }
    }),
  );
}
