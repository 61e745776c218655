// What the tests of the whole kit need of each family, beside their own fixtures:
// - `kit`: markup in use, for the leak, policy, monkey and wrong-type tests;
// - `rooms`: lines that take the same room before and after the upgrade, as in test/themes/fixtures/rooms.html;
// - `values` and `interactions`: the states that a theme draws, as in test/themes/states.js.

import checkboxGroup from './checkbox-group/samples.js';
import combobox from './combobox/samples.js';
import dialog from './dialog/samples.js';
import disclosure from './disclosure/samples.js';
import inventory from './inventory/samples.js';
import keyBinding from './key-binding/samples.js';
import listbox from './listbox/samples.js';
import meter from './meter/samples.js';
import numberField from './number-field/samples.js';
import optionStepper from './option-stepper/samples.js';
import prompt from './prompt/samples.js';
import rangeSlider from './range-slider/samples.js';
import select from './select/samples.js';
import splitter from './splitter/samples.js';
import tabs from './tabs/samples.js';
import toast from './toast/samples.js';
import toggle from './toggle/samples.js';
import toolbar from './toolbar/samples.js';
import tree from './tree/samples.js';

const families = [
  checkboxGroup,
  combobox,
  dialog,
  disclosure,
  inventory,
  keyBinding,
  listbox,
  meter,
  numberField,
  optionStepper,
  prompt,
  rangeSlider,
  select,
  splitter,
  tabs,
  toast,
  toggle,
  toolbar,
  tree,
];

export const samples = (name) => families.flatMap((family) => family[name] ?? []);

export const wholeKit = (fixture) =>
  fixture.replace('</bare-spatial-nav>', (end) => samples('kit').join('') + end);

export const allRooms = (fixture) => fixture + samples('rooms').join('\n');
