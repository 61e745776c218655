// How QuestLog's costs grow with ten times the quests or steps. Linear growth is a ratio of about 10.

import { QuestLog } from '../../dist/quest/index.js';
import { medianOf, printTable } from '../support/measure.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const step = (index) => ({ description: `Step ${index}`, type: 'reach', target: index });

const manyQuests = (size) =>
  JSON.stringify(times(size, (id) => ({ id, steps: [{ ...step(id), count: 1e9 }] })));

function manySteps(size) {
  const steps = times(size, (index) => ({ ...step(index), next: index + 1, finish: index === size - 1 }));
  return JSON.stringify([{ id: 0, steps: { ...steps } }]);
}

function started(definitions, count) {
  const log = new QuestLog(definitions);
  for (let id = 0; id < count; id++) log.start(id);
  return log;
}

/** Each case prepares for a size, and returns the work to time. */
const cases = {
  'Load N quests from JSON text'(size) {
    const text = manyQuests(size);
    return () => new QuestLog(text);
  },
  'Load a quest of N steps from JSON text'(size) {
    const text = manySteps(size);
    return () => new QuestLog(text);
  },
  'One notify() for the last of N active quests'(size) {
    const log = started(manyQuests(size), size);
    return () => log.notify({ type: 'reach', target: size - 1 });
  },
  'Play all N steps with notify()'(size) {
    const log = started(manySteps(size), 0);
    return () => {
      log.start(0);
      for (let target = 0; target < size; target++) log.notify({ type: 'reach', target });
    };
  },
  'Snapshot and restore N active quests'(size) {
    const log = started(manyQuests(size), size);
    return () => log.restore(log.snapshot());
  },
};

/** CPU milliseconds for one call, from as many calls as fit in a tenth of a second. */
function cost(work) {
  const start = process.cpuUsage();
  const deadline = performance.now() + 100;
  let calls = 0;
  do {
    work();
    calls++;
  } while (performance.now() < deadline);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / calls;
}

export default async function () {
  const rows = [];
  for (const [name, prepare] of Object.entries(cases)) {
    const costs = [];
    for (const size of [1000, 10_000, 100_000]) {
      const work = prepare(size);
      work();
      costs.push(await medianOf(() => cost(work)));
    }
    const [small, medium, large] = costs;
    rows.push({
      Work: name,
      '1,000 (ms)': small,
      '10,000 (ms)': medium,
      '1,000 to 10,000': medium / small,
      '10,000 to 100,000': large / medium,
    });
  }
  printTable('QuestLog in Node: CPU time, and its ratio at ten times the size', rows);
}
