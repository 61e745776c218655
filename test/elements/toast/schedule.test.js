import fc from 'fast-check';
import { Schedule } from '../../../src/elements/toast/schedule.ts';
import { expect } from '../../support/index.js';

const name = fc.constantFrom(...'abcde');
const step = fc.oneof(
  fc.tuple(fc.constant('set'), name, fc.constantFrom(1, 4, 9, Infinity)),
  fc.tuple(fc.constantFrom('remove', 'restart'), name),
  fc.tuple(fc.constant('limit'), fc.nat(3)),
  fc.tuple(fc.constant('pause'), fc.boolean()),
  fc.tuple(fc.constant('pass'), fc.nat(6)),
);

/** Runs steps on a schedule, and on a line of toasts that counts each millisecond as it passes. */
function play(steps, check) {
  const schedule = new Schedule();
  let line = [];
  let [now, limit, paused] = [100, 2, false];
  const running = () => (paused ? [] : line.slice(0, limit).filter(({ told }) => !told));
  for (const [verb, value, duration] of steps) {
    const toast = line.find(({ id }) => id === value);
    const fresh = { seen: 0, told: false };
    if (verb === 'set' && !toast) line.push({ id: value, duration, ...fresh });
    else if (verb === 'set' && toast.duration !== duration) Object.assign(toast, { duration }, fresh);
    else if (verb === 'remove') line = line.filter((other) => other !== toast);
    else if (verb === 'limit') limit = value;
    else if (verb === 'pause') paused = value;
    else if (verb === 'pass')
      for (let ms = 0; ms < value; ms++, now++) for (const one of running()) one.seen++;
    else if (verb === 'restart') {
      schedule.restart(value);
      Object.assign(toast ?? {}, fresh);
    }
    const due = running().filter((one) => one.seen >= one.duration);
    for (const one of due) one.told = true;
    // Newest first, since the order of the map must not matter.
    const durations = new Map(line.map((one) => [one.id, one.duration]).reverse());
    check(schedule.plan(now, durations, limit, paused), {
      shown: line.slice(0, limit),
      due,
      running: running(),
    });
  }
}

const always = (check) => () =>
  fc.assert(
    fc.property(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => play(steps, check)),
    { seed: 1, numRuns: 150 },
  );

const ids = (toasts) => toasts.map(({ id }) => id).join();

describe('the schedule of toasts', () => {
  it(
    'shows the oldest, up to the limit',
    always((plan, { shown }) => void expect([...plan.shown].join()).to.equal(ids(shown))),
  );

  it(
    'names a toast once, when it has shown unpaused for its whole time',
    always((plan, { due }) => void expect(plan.due.join()).to.equal(ids(due))),
  );

  it(
    'waits exactly until the next is due, and for ever if none will be',
    always((plan, { running }) => {
      expect(plan.wait).to.equal(Math.min(...running.map(({ duration, seen }) => duration - seen)));
    }),
  );
});
