import { uiWants } from '../../src/index.ts';
import { expect, focused, mount, press, record, until } from '../support/index.js';

const three = (tag) => ['a', 'b', 'c'].map((one) => `<${tag} value="${one}">${one}</${tag}>`).join('');
const options = three('bare-option');

const [activate, across, upDown, ends, pages] = [
  [' ', 'Enter'],
  ['ArrowLeft', 'ArrowRight'],
  ['ArrowUp', 'ArrowDown'],
  ['Home', 'End'],
  ['PageUp', 'PageDown'],
];
const moves = [across, upDown, ends, pages].flat();
const keys = [...activate, ...moves, 'w', 'Backspace', 'Escape'];

/** Each control, and the keys that a game must leave it. */
const controls = {
  tab: [
    `<bare-tabs><bare-tab-list>${three('bare-tab')}</bare-tab-list>${three('bare-tab-panel')}</bare-tabs>`,
    activate,
    across,
    ends,
  ],
  'vertical tab': [
    `<bare-tabs orientation="vertical"><bare-tab-list>${three('bare-tab')}</bare-tab-list>${three('bare-tab-panel')}</bare-tabs>`,
    activate,
    upDown,
    ends,
  ],
  disclosure: ['<bare-disclosure><span slot="summary">More</span>Text</bare-disclosure>', activate],
  toggle: ['<bare-toggle>Bold</bare-toggle>', activate],
  'toggle group': [`<bare-toggle-group>${three('bare-toggle')}</bare-toggle-group>`, activate, across, ends],
  'checkbox group': [`<bare-checkbox-group>${three('bare-checkbox')}</bare-checkbox-group>`, ' '],
  toolbar: [
    `<bare-toolbar orientation="vertical">${three('bare-button')}</bare-toolbar>`,
    activate,
    upDown,
    ends,
  ],
  tree: [`<bare-tree>${three('bare-tree-item')}</bare-tree>`, activate, moves, 'w'],
  splitter: ['<bare-splitter label="Panes" style="height: 50px"></bare-splitter>', 'Enter', across, ends],
  listbox: [`<bare-listbox>${options}</bare-listbox>`, activate, upDown, ends, pages, 'w'],
  combobox: [`<bare-combobox><input>${options}</bare-combobox>`, keys],
  'number field': ['<bare-number-field><input></bare-number-field>', keys],
  'range slider': ['<bare-range-slider style="width: 100px"></bare-range-slider>', ' ', moves],
  'key binding': ['<bare-key-binding></bare-key-binding>', activate],
  'option stepper': [`<bare-option-stepper>${options}</bare-option-stepper>`, across, ends],
  inventory: [`<bare-inventory>${options}</bare-inventory>`, activate, across, upDown, ends],
};

/** The keys that `uiWants()` claims where the focus is. They go no further, so that each finds the control as it was. */
async function wanted(candidates = keys) {
  const claimed = [];
  const ask = (event) => {
    if (uiWants(event)) claimed.push(event.key);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('keydown', ask, true);
  await press(...candidates);
  removeEventListener('keydown', ask, true);
  return claimed;
}

describe('uiWants() knows the keys of', () => {
  for (const [name, [markup, ...expected]] of Object.entries(controls)) {
    it(`a focused ${name}`, async () => {
      const { before } = await mount(`<input id="before">${markup}`);
      before.focus();
      await press('Tab');
      expect(await wanted()).to.have.members(expected.flat());
    });
  }

  it('an inventory with an item lifted, to the Escape that puts it back', async () => {
    const { bag } = await mount(`<bare-inventory id="bag">${options}</bare-inventory>`);
    bag.focus();
    const verdicts = record(window, 'keydown', uiWants);
    await press(' ', 'ArrowDown', 'w', 'Escape', 'Escape');
    expect(verdicts).to.deep.equal([true, true, false, true, false]);
  });

  it("a combobox's chip", async () => {
    const { box } = await mount(
      `<bare-combobox id="box" multiple values='["a"]'><input>${options}</bare-combobox>`,
    );
    box.shadowRoot.querySelector('[part=chip] button').focus();
    expect(await wanted()).to.have.members([...activate, ...across, 'w', 'Backspace']);
  });

  it('a toast', async () => {
    const { toaster } = await mount('<bare-toaster id="toaster"></bare-toaster>');
    expect(await wanted(['F6', 'Escape'])).to.deep.equal([]);
    const toast = toaster.add('Saved.', { duration: 0 });
    await until(() => toast.checkVisibility());
    expect(await wanted(['F6', 'Escape'])).to.deep.equal(['F6']);
    await press('F6');
    await until(() => focused() !== document.body);
    expect(await wanted(['F6', 'Escape', 'w'])).to.deep.equal(['F6', 'Escape']);
  });
});
