import { isCustomControl } from './controls.js';
import { wrapGetter } from './patch.js';
import { asList } from './queries.js';
import { byId, rootOf } from './tree.js';

export const labelsOf = (control: Element): HTMLLabelElement[] =>
  asList([...rootOf(control).querySelectorAll('label')].filter((label) => label.control === control));

export function fillLabels(): void {
  // happy-dom knows only native controls.
  wrapGetter(HTMLLabelElement.prototype, 'control', (label, native) => {
    const id = label.getAttribute('for');
    const candidates = id === null ? [...label.querySelectorAll('*')] : [byId(label, id)];
    return (
      candidates.find((element) => element && (element === native || isCustomControl(element))) ?? native
    );
  });
}
