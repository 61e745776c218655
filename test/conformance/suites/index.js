// The suites that every control and container passes. A subject may list, in `except`, the titles of tests that do
// not apply to it, each with the reason.

import { describeAria } from './aria.js';
import { describeStates } from './states.js';
import { describeValues } from './values.js';

export { describeAria };
export { describeContainer } from './containers.js';

/**
 * @param given `markup(attributes)` makes one with the id `control`. `focus` and `pointerTarget` say where keys and
 * the pointer go, if not to that element.
 */
export function describeControl(given) {
  const subject = { focus: (control) => control, pointerTarget: (control) => control, ...given };
  describeAria(subject);
  describeStates(subject);
  if (subject.value) describeValues(subject);
}
