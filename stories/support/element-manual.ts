// Finds what the manual says about an element.

import { familyOf } from './manifest.js';
import { hasPage, page, section } from './manual.js';

/** For the families without a page in `docs/widgets/`: their guide, and their name in the table of keys. */
const guides: Record<string, [link: string, widget?: string]> = {
  button: ['controls.md', 'Button'],
  checkbox: ['controls.md', 'Checkbox'],
  switch: ['controls.md', 'Switch'],
  radio: ['controls.md', 'Radio group'],
  slider: ['controls.md', 'Slider'],
  progress: ['controls.md'],
  field: ['display.md#fields'],
  image: ['display.md#images'],
  fps: ['display.md#the-frame-rate'],
  select: ['layers.md#select', 'Select'],
  dialog: ['layers.md#dialog', 'Dialog'],
  popover: ['layers.md#popover-and-tooltip', 'Dialog, popover'],
  menu: ['layers.md#menu', 'Menu'],
  layer: ['layers.md#layer'],
  scroll: ['layers.md#scroll', 'Scroll'],
  steps: ['steps-and-quests.md'],
  'spatial-nav': ['games.md#arrow-keys-and-gamepads'],
  router: ['router.md'],
  binding: ['binding.md'],
  styles: ['json-styles.md'],
};

const entryOf = (tag: string): (typeof guides)[string] =>
  guides[tag.replace('bare-', '')] ?? guides[familyOf(tag)] ?? [`widgets/${familyOf(tag)}.md`];

export const guideOf = (tag: string): string => `docs/${entryOf(tag)[0]}`;

export function keysOf(tag: string): string {
  if (tag === 'bare-spatial-nav')
    return ['Who gets an arrow', 'Gamepads'].map((heading) => section('docs/games.md', heading)).join('\n');
  const [, widget] = entryOf(tag);
  if (widget) {
    const row = page('docs/accessibility.md')
      .split('\n')
      .find((line) => line.startsWith(`| [${widget}`));
    if (!row) throw new Error(`docs/accessibility.md has no keys for ${widget}.`);
    return row.split('|')[2]!.trim();
  }
  const file = guideOf(tag);
  const keys = file.includes('/widgets/') && hasPage(file) && section(file, '(?:Keys|Input)');
  return keys || 'It has no keys of its own.';
}
