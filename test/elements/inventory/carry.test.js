import fc from 'fast-check';
import { Carry } from '../../../src/elements/inventory/carry.ts';
import { expect } from '../../support/index.js';

const place = fc.nat(3);
const step = fc.oneof(
  // The steps of a plain move come more often, so that many carries get as far as a drop.
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('lift', 'carryTo', 'drop'), place) },
  fc.tuple(fc.constantFrom('lift', 'carryTo', 'remove', 'render', 'refuse', 'empty'), place),
  fc.tuple(fc.constantFrom('drop', 'cancel', 'review', 'leave')),
);

/** Plays steps on four cells. The app's code, which runs within the carry's, plays those in `interruptions`. */
function play(steps, interruptions) {
  const cells = [0, 1, 2, 3].map((index) => ({ index }));
  const refusing = new Set();
  const waiting = [...interruptions];
  const interrupt = () => waiting.length > 0 && waiting.shift().forEach(take);
  const counts = { lifts: 0, ends: 0, moves: 0 };
  let shown;

  const carry = new Carry({
    current: ({ index }) => cells[index],
    canLift: (cell) => !cell.empty,
    accepts: (_, to) => (interrupt(), !refusing.has(to.index)),
    show(load) {
      if (load && !shown) counts.lifts++;
      shown = load;
    },
    ended(from, to) {
      counts.ends++;
      expect(counts.ends, 'one end for each lift').to.equal(counts.lifts);
      expect([shown, carry.load], 'no state at the end').to.deep.equal([undefined, undefined]);
      if (to) {
        counts.moves++;
        expect(to.index).not.to.equal(from.index);
        expect(refusing.has(to.index), 'a refused target').to.equal(false);
        expect(cells[from.index] === from && cells[to.index] === to, 'both are in the page').to.equal(true);
        expect(from.empty).to.equal(undefined);
      }
      interrupt();
    },
  });

  function take([action, index]) {
    if (action === 'remove') cells[index] = undefined;
    else if (action === 'render') cells[index] = { index };
    else if (action === 'empty') cells[index] = { index, empty: true };
    else if (action === 'refuse') refusing.add(index);
    else if (action === 'leave') carry.carryTo(undefined);
    else if (index === undefined || cells[index]) carry[action](cells[index]);
  }

  steps.forEach(take);
  waiting.length = 0;
  carry.cancel();
  expect([shown, counts.ends]).to.deep.equal([undefined, counts.lifts]);
  return counts.moves;
}

describe('a carry', () => {
  it('ends once for each lift, moves only what it may, and leaves no state, whatever the order', () => {
    let moves = 0;
    const steps = fc.array(step, { maxLength: 60, size: 'max' });
    const interruptions = fc.array(fc.array(step, { maxLength: 2 }));
    fc.assert(
      fc.property(steps, interruptions, (...both) => void (moves += play(...both))),
      { seed: 16, numRuns: 3000 },
    );
    expect(moves).to.be.above(100);
  });
});
