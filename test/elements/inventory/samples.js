import { focus, hide, hover, inTurn, key, set } from '../../themes/actions.js';

const cells = (attributes = '') => `<bare-inventory aria-label="Bag" style="width: 200px">
  <bare-option value="a" id="first">Axe</bare-option><bare-option value="b" id="x" ${attributes}>Bow</bare-option></bare-inventory>`;

const carryOver = async (x) => {
  await x.page().focus('#first');
  await inTurn(key(' '), key('ArrowDown'))(x);
};

export default {
  kit: [
    `<bare-inventory aria-label="Bag" group="loot" name="held">
      <bare-option value="axe">Axe</bare-option><bare-option value="bow">Bow</bare-option><bare-option value="free" empty></bare-option>
    </bare-inventory>
    <bare-inventory aria-label="Chest" group="loot"><bare-option value="gem">Gem</bare-option></bare-inventory>`,
  ],
  rooms: [
    '<div><bare-inventory><bare-option value="a"><mark>Axe</mark></bare-option><bare-option value="b" empty></bare-option></bare-inventory></div>',
  ],
  values: [
    { name: 'an empty cell', markup: cells('empty').replace('Bow', ''), act: hide },
    { name: 'a chosen cell', markup: cells(), act: set('checked') },
  ],
  interactions: [
    { name: 'a hovered cell', markup: cells(), act: hover },
    { name: 'a focused cell', markup: cells(), act: focus },
    { name: 'a lifted cell', markup: cells('checked'), prepare: focus, act: key(' ') },
    { name: 'a drop target', markup: cells(), act: carryOver },
    {
      name: 'a refused target',
      markup: cells(),
      prepare: carryOver,
      act: (x) =>
        x.evaluate(({ parentNode }) => Object.assign(parentNode, { accepts: () => false, group: 'other' })),
    },
  ],
};
