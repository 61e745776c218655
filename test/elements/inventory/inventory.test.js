import '../../../src/index.ts';
import { describeContainer, describeControl } from '../../conformance/suites/index.js';
import {
  click,
  drag,
  expect,
  expectFocus,
  focused,
  hover,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  mouseDown,
  mouseUp,
  nextFrame,
  outside,
  part,
  pointIn,
  press,
  record,
  settled,
  takeWarnings,
  touchAlong,
  touchCancel,
  touchEnd,
  touchMove,
  touchStart,
  until,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';
import { spokenUpTo } from '../../support/speech.js';

const style = `<style>
  bare-inventory { display: grid; grid: auto-flow 40px / repeat(3, 40px); gap: 4px }
  .row { display: flex; gap: 30px; align-items: start }
</style>`;

/** A cell for each letter, which is its value and its text. A digit is an empty cell. */
const cells = (letters) =>
  [...letters]
    .map((value) =>
      /\d/.test(value)
        ? `<bare-option value="${value}" empty></bare-option>`
        : `<bare-option value="${value}">${value}</bare-option>`,
    )
    .join('');
const inventory = (id, letters, more = '') =>
  `<bare-inventory id="${id}" aria-label="${id}" ${more}>${cells(letters)}</bare-inventory>`;
const bagAndChest = (group = 'loot') =>
  `<div class="row">${inventory('bag', 'abcde1', 'group="loot"')}${inventory('chest', 'xy2345678', `group="${group}"`)}</div>`;

const cell = (value) => document.querySelector(`bare-option[value="${value}"]`);
const states = () =>
  ['lifted', 'drop-target', 'refused'].flatMap((state) =>
    [...document.querySelectorAll(`[${state}]`)].map(({ value }) => `${state} ${value}`),
  );

async function start(markup = bagAndChest()) {
  const page = await mount(style + markup);
  const end = ({ inventory, value }) => `${inventory.id}.${value}`;
  const moves = record(
    page.root,
    'move',
    ({ target, detail: { from, to, reason } }) => `${end(from)} ${end(to)} ${reason} on ${target.id}`,
  );
  return { ...page, moves };
}

async function lift(value, ...keys) {
  cell(value).focus();
  await press(' ', ...keys);
}

async function visit(...keys) {
  let seen = '';
  for (const key of keys) {
    await press(key);
    seen += focused().value;
  }
  return seen;
}

describeContainer({
  tag: 'bare-inventory',
  item: 'bare-option',
  enter: (container) => container.focus(),
  current: focused,
  choose: 'Enter',
  event: 'action',
  hasValue: true,
  ends: true,
  roves: true,
});

describeControl({
  tag: 'bare-inventory',
  role: 'listbox',
  markup: (attributes = '') =>
    `<bare-inventory id="control" value="a" ${attributes}>${cells('ab')}</bare-inventory>`,
  focus: (control) => control.querySelector('[checked]') ?? control.firstElementChild,
  pointerTarget: (control) => control.lastElementChild,
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['ArrowDown'],
    entry: (value) => [`field=${value}`],
    aria: (control) => control.querySelector('[aria-selected=true]')?.value,
  },
});

describe("an inventory's arrows", () => {
  it('follow a grid, choose, and stop at its edges', async () => {
    const { bag } = await start();
    bag.focus();
    const keys = ['Left', 'Right', 'Down', 'Right', 'Right', 'Down', 'Up'].map((name) => `Arrow${name}`);
    expect([await visit(...keys), bag.value]).to.deep.equal(['abe111c', 'c']);
  });

  it('follow right-to-left, CSS order and a cell that spans, and pass over a disabled cell', async () => {
    const { bag } = await start(inventory('bag', 'abcde', 'dir="rtl"'));
    cell('a').style.order = 1;
    cell('e').style.gridColumn = 'span 2';
    cell('c').disabled = true;
    cell('b').focus();
    expect(await visit('ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowUp')).to.equal('daeb');
    expect(bag.value).to.equal('b');
  });

  it('do not scroll the page at an edge, and leave that to spatial navigation where there is one', async () => {
    const { root, bag } = await start();
    bag.focus();
    const keys = record(root, 'keydown', (event) => event);
    await press('ArrowUp');
    expect(keys[0].defaultPrevented).to.equal(true);
    await mount('<bare-spatial-nav></bare-spatial-nav>');
    expect(await visit('ArrowRight', 'ArrowRight', 'ArrowRight')).to.equal('bcx');
  });

  it('read no more boxes among 600 cells than among 30', async () => {
    const reads = [];
    for (const count of [30, 600]) {
      const { root, bag } = await start(inventory('bag', ''));
      bag.innerHTML = Array.from({ length: count }, (_, index) => `<bare-option>${index}</bare-option>`).join(
        '',
      );
      bag.children[13].focus();
      await press(' ');
      let read = 0;
      for (const option of bag.children)
        for (const name of ['getBoundingClientRect', 'getClientRects'])
          option[name] = () => (read++, Element.prototype[name].call(option));
      await press('ArrowDown', 'ArrowRight', 'ArrowUp');
      expect(states()).to.deep.equal(['lifted 13', 'drop-target 14']);
      reads.push(read);
      root.remove();
    }
    expect(reads[1]).to.equal(reads[0]);
  });
});

describe('an inventory', () => {
  it('fires action for Enter and a double click, but not on an empty cell', async () => {
    const { bag } = await start();
    const actions = record(bag, 'action', ({ detail }) => detail.value);
    for (const value of 'b1') {
      cell(value).focus();
      await press('Enter');
      cell(value).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    }
    expect(actions).to.deep.equal(['b', 'b']);
  });

  it('names a cell that is empty and has no text, also when a render empties it', async () => {
    await start();
    cell('a').empty = true;
    cell('a').textContent = '';
    cell('1').empty = false;
    cell('2').append('Head');
    cell('2').value = 'head';
    await settled();
    expect(['a', '1', 'head', '3'].map((value) => cell(value).ariaLabel)).to.deep.equal([
      'Empty',
      null,
      null,
      'Empty',
    ]);
  });

  it('warns of a duplicate value, but not of empty cells without one', async () => {
    await start(
      `<bare-inventory>${cells('aa')}<bare-option empty></bare-option><bare-option empty></bare-option></bare-inventory>`,
    );
    expect(takeWarnings()).to.have.length(1);
  });

  it('leaves a control within a cell its keys and its pointer', async () => {
    const { moves } = await start();
    cell('a').innerHTML = '<button>x</button>';
    const clicks = record(cell('a').firstChild, 'click');
    cell('a').firstChild.focus();
    await press(' ');
    await drag(cell('a').firstChild, cell('b'));
    expect([clicks.length, moves, states()]).to.deep.equal([1, [], []]);
  });
});

describe('carrying by keyboard', () => {
  it('lifts, carries and drops, with the focus on the item, and moves no node', async () => {
    const { bag, moves } = await start();
    await lift('a');
    expect(states()).to.deep.equal(['lifted a']);
    expect(await visit('ArrowRight', 'ArrowDown')).to.equal('aa');
    expect(states()).to.deep.equal(['lifted a', 'drop-target e']);
    expect(await visit(' ')).to.equal('a');
    expect([moves, states(), bag.textContent]).to.deep.equal([['bag.a bag.e keyboard on bag'], [], 'abcde']);
  });

  it('goes on into another inventory of the group, and only where that lies', async () => {
    const { moves } = await start();
    await lift('e', 'ArrowDown');
    expect(states()).to.deep.equal(['lifted e']);
    await press('ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter');
    expect(moves).to.deep.equal(['bag.e chest.6 keyboard on chest']);
  });

  it('does not go into another group', async () => {
    await start(bagAndChest('other'));
    await lift('b', 'ArrowRight', 'ArrowRight');
    expect(states()).to.deep.equal(['lifted b', 'drop-target c']);
  });

  it('does not go into an inventory behind a modal dialog, and its Escape leaves the dialog open', async () => {
    const { dialog } = await start(
      `<bare-dialog id="dialog" label="Bag">${inventory('bag', 'abc', 'group="loot"')}</bare-dialog>${inventory('chest', 'x', 'group="loot"')}`,
    );
    dialog.show();
    await lift('a', 'ArrowUp', 'ArrowLeft');
    expect(states()).to.deep.equal(['lifted a']);
    await press('Escape');
    expect([states(), dialog.open]).to.deep.equal([[], true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  const endings = {
    Escape: () => press('Escape'),
    'a drop on its own cell': () => press('ArrowLeft', ' '),
    Tab: () => press('Tab'),
    'a click': () => click(outside()),
    'its removal': () => cell('a').remove(),
    'its emptying': () => (cell('a').empty = true),
    'its disabling': () => (cell('a').disabled = true),
    'hiding by CSS': ({ bag }) => (bag.style.display = 'none'),
    "its inventory's removal": ({ bag }) => bag.remove(),
    readonly: ({ bag }) => (bag.readOnly = true),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`is cancelled by ${name}`, async () => {
      const page = await start();
      const [a, b] = [cell('a'), cell('b')];
      await lift('a', 'ArrowRight');
      await end(page);
      await until(() => !a.lifted && !b.dropTarget);
      await press('Enter');
      expect(page.moves).to.deep.equal([]);
    });
  }

  it('lifts neither an empty cell nor from a readonly inventory, and a held Space does not drop', async () => {
    const { chest } = await start();
    chest.readOnly = true;
    await lift('1');
    await lift('x');
    expect(states()).to.deep.equal([]);
    cell('c').focus();
    await keyDown(' ');
    await keyDown(' ');
    await keyUp(' ');
    await press('ArrowRight');
    expect(states()).to.deep.equal(['lifted c', 'drop-target x', 'refused x']);
  });

  it("asks the receiver's accepts, again at the drop, and stays lifted when refused", async () => {
    const { bag, chest, moves } = await start();
    let isLocked = false;
    chest.accepts = ({ from, to }) => from.inventory === bag && to.value === 'y' && !isLocked;
    await lift('c', 'ArrowRight', ' ');
    expect(states()).to.deep.equal(['lifted c', 'drop-target x', 'refused x']);
    await press('ArrowRight');
    expect(states()).to.deep.equal(['lifted c', 'drop-target y']);
    isLocked = true;
    await press(' ');
    expect(moves).to.deep.equal([]);
    isLocked = false;
    await press(' ');
    expect(moves).to.deep.equal(['bag.c chest.y keyboard on chest']);
  });

  it('goes on when the app renders the cells anew, or moves them', async () => {
    const { bag, moves } = await start();
    await lift('a', 'ArrowRight');
    bag.innerHTML = cells('cbade1');
    await nextFrame();
    expectFocus(cell('a'));
    bag.append(cell('a'));
    await nextFrame();
    expectFocus(cell('a'));
    expect(states()).to.deep.equal(['lifted a', 'drop-target b']);
    await press(' ');
    expect(moves).to.deep.equal(['bag.a bag.b keyboard on bag']);
  });

  it('says each stage', async () => {
    const { chest } = await start();
    chest.accepts = ({ to }) => to.value !== 'x';
    cell('b').innerHTML = '<img alt="Potion"> 3';
    await lift('b', 'ArrowRight', 'ArrowRight', 'ArrowDown', ' ');
    await lift('a', 'Escape');
    expect(await spokenUpTo('a put back.')).to.deep.equal([
      'Potion 3 lifted. Arrows carry it, Space drops it, Escape cancels.',
      'Over c, 3 of 6.',
      'Not allowed on x, 1 of 9 in chest.',
      'Over Empty, 4 of 9 in chest.',
      'Potion 3 dropped at 4 of 9 in chest.',
      'a lifted. Arrows carry it, Space drops it, Escape cancels.',
      'a put back.',
    ]);
  });
});

describe('after a drop', () => {
  const apps = {
    'moves the node': ({ chest }) => chest.prepend(cell('c')),
    'renders both anew': ({ bag, chest }) => (
      (bag.innerHTML = cells('abxde1')),
      (chest.innerHTML = cells('cy'))
    ),
    'swaps the content of two places': () => ([cell('c').textContent, cell('x').textContent] = 'xc'),
    'stacks it on another': () => (cell('c').remove(), (cell('x').textContent = 'c')),
  };
  for (const [name, render] of Object.entries(apps)) {
    for (const isLate of [false, true]) {
      it(`the focus and the choice follow the item when the app ${name}${isLate ? ', later' : ''}`, async () => {
        const page = await start();
        if (!isLate) page.chest.addEventListener('move', () => render(page));
        await lift('c', 'ArrowRight', ' ');
        if (isLate) render(page);
        await nextFrame();
        expectFocus(page.chest.firstElementChild);
        expect([focused().textContent, page.chest.value]).to.deep.equal(['c', focused().value]);
      });
    }
  }

  it('the focus stays with an item of a list that is sorted by rendering it anew', async () => {
    const { bag } = await start(inventory('bag', 'abc', 'style="display: block"'));
    bag.addEventListener('move', () => (bag.innerHTML = cells('bca')));
    await lift('a', 'End', ' ');
    await nextFrame();
    expectFocus(cell('a'));
  });

  it('a late render leaves the focus where the user has gone since', async () => {
    const { chest } = await start();
    await lift('c', 'ArrowRight', ' ', 'ArrowLeft');
    chest.prepend(cell('c'));
    await nextFrame();
    expectFocus(cell('b'));
  });
});

describe('carrying by pointer', () => {
  it('drags to another inventory, and makes no click', async () => {
    const { root, moves } = await start();
    const clicks = record(root, 'click');
    await mouseDown(cell('a'));
    await hover(cell('y'));
    expect(states()).to.deep.equal(['lifted a', 'drop-target y']);
    await mouseUp();
    expect([moves, states(), clicks]).to.deep.equal([['bag.a chest.y pointer on chest'], [], []]);
  });

  it('takes a press that hardly moves for a click', async () => {
    const { bag, moves } = await start();
    await drag(cell('b'), pointIn(cell('b'), 0.6, 0.6));
    expect([bag.value, moves]).to.deep.equal(['b', []]);
  });

  for (const css of ['', 'scale: 1.5; transform-origin: 0 0; overflow: hidden']) {
    it(`shows the cell's own content under the pointer, and keeps the layout ${css}`, async () => {
      const { bag } = await start(
        `<div style="${css}"><bare-inventory id="bag" style="display: flex; align-items: start">
          <bare-option style="padding: 9px"><b>Axe</b></bare-option><bare-option>Bow</bare-option></bare-inventory></div>`,
      );
      const [axe, bow] = bag.children;
      const boxes = () => [axe.firstChild, bow].map((node) => node.getBoundingClientRect());
      const [content, neighbour] = boxes();
      const [x, y] = pointIn(axe).map(Math.round);
      await mouseDown([x, y]);
      await hover([x + 100, y + 150]);
      const [carried, stayed] = boxes();
      expect(carried.x - content.x).to.be.closeTo(100, 1);
      expect(carried.y - content.y).to.be.closeTo(150, 1);
      expect(carried.width).to.be.closeTo(content.width, 1);
      expect(stayed.x).to.be.closeTo(neighbour.x, 0.1);
      expect([axe.value, part(axe, 'preview').matches(':popover-open')]).to.deep.equal(['Axe', true]);
      await mouseUp();
      expect([boxes()[0].toJSON(), axe.getAnimations().length]).to.deep.equal([content.toJSON(), 0]);
    });
  }

  it('drops in the gap beside a cell, and not outside, on a refusal or in another group', async () => {
    const { bag, moves } = await start(bagAndChest('other'));
    bag.accepts = ({ to }) => to.value !== 'c';
    for (const end of [outside(), cell('c'), cell('x'), pointIn(cell('b'), 0.5, 1.05)])
      await drag(cell('a'), cell('b'), end);
    expect([moves, states()]).to.deep.equal([['bag.a bag.b pointer on bag'], []]);
  });

  it('is cancelled by Escape for the rest of the press', async () => {
    const { moves } = await start();
    await mouseDown(cell('a'));
    await hover(cell('b'));
    await press('Escape');
    await hover(cell('c'));
    expect(states()).to.deep.equal([]);
    await mouseUp();
    expect(moves).to.deep.equal([]);
  });

  it('drags by a picture, and goes on through a render', async () => {
    const { bag, moves } = await start();
    const picture = `<img alt="Axe" width="40" height="40" src="${document.createElement('canvas').toDataURL()}">`;
    cell('a').innerHTML = picture;
    await mouseDown(cell('a'));
    await hover(pointIn(cell('a'), 0.6));
    await hover(cell('b'));
    bag.innerHTML = cells('abcde1');
    await hover(cell('e'));
    expect(part(cell('a'), 'preview').matches(':popover-open')).to.equal(true);
    await mouseUp();
    expect(moves).to.deep.equal(['bag.a bag.e pointer on bag']);
  });

  it('reaches cells in a shadow root', async () => {
    const { host, moves } = await start(`${inventory('bag', 'a', 'group="loot"')}<div id="host"></div>`);
    const { chest } = await wrap(host, inventory('chest', 'x', 'group="loot"'));
    await drag(cell('a'), chest.firstChild);
    expect(moves).to.deep.equal(['bag.a chest.x pointer on host']);
  });

  it('scrolls a bare-scroll near its edge', async () => {
    const { scroll, moves } = await start(
      `<bare-scroll id="scroll" style="height: 120px; width: 150px">${inventory('bag', 'abcdefghijklmno')}</bare-scroll>`,
    );
    await mouseDown(cell('a'));
    await hover(pointIn(scroll, 0.1, 0.93));
    await until(() => scroll.hasAttribute('at-bottom') && cell('m').dropTarget);
    await mouseUp();
    expect(moves).to.deep.equal(['bag.a bag.m pointer on bag']);
  });

  const longList = `<div id="box" style="height: 120px; overflow: auto">${inventory('bag', 'abcdefghijklmno')}</div>`;

  itWithTouch(
    'lifts on a long press, after which the finger does not scroll, also through a render',
    async () => {
      const { box, bag, moves } = await start(longList);
      await touchStart(cell('e'));
      await until(() => cell('e').lifted);
      bag.innerHTML = cells('abcdefghijklmno');
      for (const y of [0.9, 0.5]) await touchMove(pointIn(cell('b'), 0.5, y));
      await touchEnd();
      expect([moves, box.scrollTop]).to.deep.equal([['bag.e bag.b pointer on bag'], 0]);
    },
  );

  itWithTouch('leaves a finger that moves at once to scroll', async () => {
    const { box, moves } = await start(longList);
    const [x, y] = pointIn(cell('e'));
    await touchAlong([x, y], [x, y - 30], [x, y - 50]);
    await until(() => box.scrollTop > 0);
    await touchEnd();
    expect([moves, states()]).to.deep.equal([[], []]);
  });

  itWithTouch('puts the item back when the touch is cancelled', async () => {
    const { moves } = await start();
    await touchStart(cell('a'));
    await until(() => cell('a').lifted);
    await touchMove(cell('c'));
    await until(() => cell('c').dropTarget);
    await touchCancel();
    expect([moves, states()]).to.deep.equal([[], []]);
  });
});

describe('carrying by gamepad', () => {
  afterEach(() => delete navigator.getGamepads);

  it('takes an item from one inventory to the next, and B puts it back', async () => {
    const pad = simulatePad();
    const { moves } = await start(`<bare-spatial-nav gamepad>${bagAndChest()}</bare-spatial-nav>`);
    await pad.plug();
    cell('a').focus();
    await pad.press('right', 'A', 'right', 'right', 'down', 'A');
    expect(moves).to.deep.equal(['bag.b chest.3 keyboard on chest']);
    await pad.press('A', 'down', 'B');
    expect([moves.length, states()]).to.deep.equal([1, []]);
    expectFocus(cell('b'));
  });
});

describe('bare-inventory after a move in the document', () => {
  it('lifts by keyboard', async () => {
    const { box, bag } = await mount(
      `<div id="box"><bare-inventory id="bag">${cells('ab')}</bare-inventory></div>`,
    );
    const [a, b] = bag.children;
    await click(b);
    box.append(bag);
    await click(a);
    await press(' ');
    await until(() => a.lifted);
    expect(bag.value).to.equal('a');
  });
});
