import '../../../src/elements/steps/step-hud.define.ts';
import { mount, part, settled } from '../../support/index.js';

/** Mounts a HUD with the id `hud` after other markup. Unless `attributes` say otherwise, it does not pause. */
export const mountHud = (steps, attributes = '', page = '') =>
  mount(`${page}<bare-step-hud id="hud" ${attributes} advance-delay="0">${steps}</bare-step-hud>`);

/** Steps that have the given names and texts, and wait for events of those names. */
export const stepsOn = (...names) =>
  names.map((name) => `<bare-step name="${name}" on="${name}">${name}</bare-step>`).join('');

export async function fire(...types) {
  for (const type of types) document.body.dispatchEvent(new Event(type));
  await settled();
}

const visibleText = (node) => {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
  const children = node.assignedNodes?.({ flatten: true }) ?? (node.shadowRoot ?? node).childNodes;
  return [...children].map(visibleText).join(' ');
};

/** All the text that an element shows. */
export const shown = (element) => visibleText(element).replace(/\s+/g, ' ').trim();

export const panelBox = (hud) => part(hud, 'panel').getBoundingClientRect();
