// The parts that containers are made of, on a container that uses what the kit's own do not: several values.

import fc from 'fast-check';
import { Collection } from '../../src/core/collections/collection.ts';
import { moveAlong, neighbour, step } from '../../src/core/collections/line.ts';
import { SelectionModel, valuesWith } from '../../src/core/collections/selection.ts';
import { BareElement } from '../../src/core/element/element.ts';
import * as hook from '../../src/core/element/hooks.ts';
import { BareOption } from '../../src/index.ts';
import { attach, expect } from '../support/index.js';

const settings = { seed: 11, numRuns: 200 };

class TestSelection extends SelectionModel {
  askAbout(item, checked) {
    this.askFor(this.takesSeveral ? valuesWith(this, item, checked) : checked ? [item.value] : []);
  }

  askFor(values) {
    this.asked = values;
    this.ask(values);
  }

  selectionChanged() {}
}

class TestList extends BareElement {
  [hook.collection] = new Collection(this, BareOption);
  [hook.selection] = new TestSelection(this[hook.collection]);
}
customElements.define('test-list', TestList);

describe('collections', () => {
  const value = fc.constantFrom(...'abcd');
  const place = fc.nat(9);
  const actions = fc.array(
    fc.oneof(
      fc.tuple(fc.constant('add'), place, value),
      fc.tuple(fc.constant('remove'), place),
      fc.tuple(fc.constant('move'), place, place),
      fc.tuple(fc.constant('rename'), place, value),
      fc.tuple(fc.constant('check'), place, fc.boolean()),
      fc.tuple(fc.constant('ask'), place, fc.uniqueArray(value)),
    ),
    { maxLength: 25 },
  );

  for (const multiple of [false, true]) {
    it(`choose ${multiple ? 'every item' : 'one item'} that has a value asked for, whatever the order of changes`, () => {
      const run = (script) => {
        const list = attach(new TestList());
        const selection = Object.assign(list[hook.selection], { takesSeveral: multiple });
        selection.askFor([]);
        let wanted = [];
        for (const [action, index, argument] of script) {
          const item = list.children[index % list.children.length];
          if (action === 'add')
            list.insertBefore(Object.assign(new BareOption(), { value: argument }), item ?? null);
          else if (action === 'ask') selection.askFor((wanted = multiple ? argument : argument.slice(0, 1)));
          else if (!item) continue;
          else if (action === 'remove') item.remove();
          else if (action === 'move') list.children[argument % list.children.length].after(item);
          else if (action === 'rename') item.value = argument;
          else {
            const others = multiple ? wanted.filter((one) => one !== item.value) : [];
            wanted = argument ? [...others, item.value] : item.checked ? others : wanted;
            item.checked = argument;
          }
          const items = [...list.children];
          const matching = items.filter((one) => wanted.includes(one.value)).map((one) => one.value);
          const checked = items.filter((one) => one.hasAttribute('checked'));
          expect(selection.asked).to.have.members(wanted);
          expect(checked.map((one) => one.value)).to.deep.equal(multiple ? matching : matching.slice(0, 1));
          expect([...selection.chosen].map((one) => items.indexOf(one))).to.have.members(
            checked.map((one) => items.indexOf(one)),
          );
          expect(list[hook.collection].all.map((one) => items.indexOf(one))).to.deep.equal([...items.keys()]);
        }
        list.remove();
      };
      fc.assert(fc.property(actions, run), settings);
    });
  }

  it('look at no other item as one is added or removed', async () => {
    const group = attach(document.createElement('bare-radio-group'));
    group.innerHTML = '<bare-radio value="x">X</bare-radio>'.repeat(50);
    const select = attach(document.createElement('bare-select'));
    select.innerHTML = '<bare-option>X</bare-option>'.repeat(50);
    await Promise.all([group.updateComplete, select.updateComplete]);
    let looks = 0;
    for (const container of [group, select]) {
      for (const name of ['value', 'disabled', 'hidden', 'nodeType']) {
        const item = container.children[25];
        const real = item[name];
        Object.defineProperty(item, name, { get: () => (looks++, real) });
      }
      const added = container.appendChild(document.createElement(container.firstChild.localName));
      await container.updateComplete;
      added.remove();
      await container.updateComplete;
    }
    expect(looks).to.equal(0);
    group.value = 'none';
    expect(looks).to.be.above(0);
  });

  const lists = fc
    .array(fc.boolean(), { minLength: 1, maxLength: 9 })
    .map((flags) => flags.map((usable, index) => ({ usable, index })));
  const isUsable = ({ usable }) => usable;

  it('step along a line as along its usable items alone', () => {
    const distances = fc.constantFrom(1, -1, 3, -3, Infinity, -Infinity);
    const run = (items, start, distance) => {
      const usable = items.filter(isUsable);
      fc.pre(usable.length > 0);
      const at = start % usable.length;
      const stopped = Math.max(0, Math.min(usable.length - 1, at + distance));
      expect(moveAlong({}, items, usable[at], distance, isUsable)).to.equal(usable[stopped]);
      const sign = Math.sign(distance);
      expect(step(items, usable[at], sign, isUsable, true)).to.equal(usable.at((at + sign) % usable.length));
      expect(step(items, undefined, sign, isUsable, true)).to.equal(usable.at(sign > 0 ? 0 : -1));
    };
    fc.assert(fc.property(lists, fc.nat(), distances, run), settings);
  });

  it('find the next item that is left, or else the one before', () => {
    const run = (before, start) => {
      const gone = before[start % before.length];
      const left = before.filter((item) => item.usable && item !== gone);
      expect(neighbour(left, before, gone, isUsable)).to.equal(
        left.find(({ index }) => index > gone.index) ?? left.at(-1),
      );
    };
    fc.assert(fc.property(lists, fc.nat(), run), settings);
  });
});
