import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fractionOf, moveBy, smallStep, snap, valueAt } from '../../../dist/elements/slider/range.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 2000 });

// Ranges in whole units of 10^-places, so that integers give the exact answer.
const units = fc.record({
  places: fc.integer({ min: 0, max: 8 }),
  min: fc.integer({ min: -1e6, max: 1e6 }),
  span: fc.nat(1e4),
  step: fc.integer({ min: 1, max: 50 }),
  offset: fc.integer({ min: -100, max: 1.1e4 }),
});

function scaled({ places, min, span, step }) {
  const real = (count) => Number(`${count}e-${places}`);
  return {
    real,
    range: { min: real(min), max: real(min + span), step: real(step) },
    lastStep: Math.floor(span / step),
  };
}

describe('slider arithmetic', () => {
  it('snaps to the exact decimal that integers give', () => {
    check(units, (whole) => {
      const { real, range, lastStep } = scaled(whole);
      const steps = Math.max(0, Math.min(lastStep, Math.round(whole.offset / whole.step)));
      assert.equal(snap(range, real(whole.min + whole.offset)), real(whole.min + steps * whole.step));
    });
  });

  it('reaches step n in n single steps, without drift', () => {
    check(units, fc.nat(30), (whole, count) => {
      const { real, range, lastStep } = scaled(whole);
      let value = range.min;
      for (let done = 0; done < count; done++) value = moveBy(range, value, smallStep(range));
      assert.equal(value, real(whole.min + Math.min(count, lastStep) * whole.step));
    });
  });

  it('finds a value again from its fraction', () => {
    check(units, (whole) => {
      const { real, range } = scaled(whole);
      const value = snap(range, real(whole.min + whole.offset));
      assert.equal(valueAt(range, fractionOf(range, value)), value);
    });
  });

  it('stays finite and in range for any numbers', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const step = fc.option(fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true }));
    check(finite, finite, step, finite, (a, b, step, asked) => {
      const range = { min: Math.min(a, b), max: Math.max(a, b), step };
      const value = snap(range, asked);
      for (const result of [
        value,
        valueAt(range, asked),
        moveBy(range, value, asked),
        moveBy(range, value, Infinity),
      ]) {
        assert.ok(result >= range.min && result <= range.max, `${result}`);
        assert.ok(fractionOf(range, result) >= 0 && fractionOf(range, result) <= 1);
      }
    });
  });
});
