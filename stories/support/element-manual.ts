// Finds what the manual says about an element.

import { familyOf } from './manifest.js';
import { section } from './manual.js';

/** The guides of the elements and families that have no page in `docs/widgets/`. */
const guides: Record<string, string> = {
  field: 'display.md#fields',
  image: 'display.md#images',
  fps: 'display.md#the-frame-rate',
  layer: 'layers.md#your-own-layer',
  steps: 'steps-and-quests.md',
  'spatial-nav': 'games.md#arrow-keys-and-gamepads',
  router: 'router.md',
  binding: 'binding.md',
  styles: 'json-styles.md',
};

export const guideOf = (tag: string): string =>
  `docs/${guides[tag.replace('bare-', '')] ?? guides[familyOf(tag)] ?? `widgets/${familyOf(tag)}.md`}`;

export function keysOf(tag: string): string {
  if (tag === 'bare-spatial-nav')
    return ['Who gets an arrow', 'Gamepads'].map((heading) => section('docs/games.md', heading)).join('\n');
  // The guide's table is mostly the popover's.
  if (tag === 'bare-tooltip')
    return 'It shows when its anchor gets the keyboard’s focus, and Escape closes it.';
  const file = guideOf(tag);
  return (file.includes('/widgets/') && section(file, 'Keys')) || 'It has no keys of its own.';
}
