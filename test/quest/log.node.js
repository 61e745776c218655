import { computed } from '@lit-labs/signals';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { QuestLog } from '../../dist/quest/index.js';
import { eventsOf, fixture, logWith } from './support.js';

const miller = { type: 'dialogue', target: 'miller' };
const rat = { type: 'kill', target: 'rat' };
const where = (log, id) => `${log.current(id).id}: ${log.current(id).progress}`;
const waitingFor = (type, ...ids) => ids.map((id) => ({ id, steps: [{ description: 'Wait', type }] }));

describe('QuestLog', () => {
  it('plays a quest through', () => {
    const log = logWith();
    const events = eventsOf(log);
    log.start('mill');
    assert.deepEqual(log.notify(rat), []);
    assert.deepEqual(log.notify({ type: 'dialogue' }), []);
    assert.deepEqual(log.notify(miller), ['mill']);
    log.notify({ ...rat, amount: 3 });
    assert.equal(where(log, 'mill'), '7: 3');
    log.notify({ ...rat, amount: '9' });
    assert.equal(where(log, 'mill'), '3: 0');
    log.notify({ type: 'dialogue', target: 'baker' });
    assert.deepEqual([log.active, log.completed, log.current('mill')], [[], ['mill'], undefined]);
    assert.deepEqual(events, [
      ['queststart', { quest: 'mill', step: '0' }],
      ...['0', '7', '3'].map((step) => ['stepcomplete', { quest: 'mill', step }]),
      ['questcomplete', { quest: 'mill', step: '3', rewards: log.definition('mill').rewards }],
    ]);
  });

  it('is advanced and completed by hand, with each event and the rewards once', () => {
    const log = logWith('camp');
    const events = eventsOf(log);
    assert.deepEqual([log.advance('camp'), log.advance('camp'), log.advance('camp')], [false, true, true]);
    assert.deepEqual(log.notify({ type: 'light', target: 'fire' }), []);
    assert.deepEqual(log.active, ['camp']);
    assert.deepEqual([log.complete('camp'), log.complete('camp')], [{ xp: 10 }, undefined]);
    assert.deepEqual(
      events.map(([type]) => type),
      ['stepcomplete', 'stepcomplete', 'questcomplete'],
    );
  });

  it('plays a completed quest again without rewards', () => {
    const log = logWith('camp');
    log.complete('camp');
    log.start('camp');
    assert.deepEqual([log.active, log.completed], [['camp'], []]);
    assert.equal(log.complete('camp'), undefined);
  });

  it('counts toward the quest that was started first, or toward every one', () => {
    const log = new QuestLog(waitingFor('jump', 'a', 'b', 'c'));
    for (const id of 'cab') log.start(id);
    assert.deepEqual(log.notify({ type: 'jump', target: 'anything' }), ['c']);
    assert.deepEqual(log.notify({ type: 'jump' }, { every: true }), ['a', 'b']);
  });

  it('does not count a trigger toward a quest that its listener starts', () => {
    const log = new QuestLog(waitingFor('jump', 'a', 'b'));
    log.addEventListener('questcomplete', () => log.start('b'), { once: true });
    log.start('a');
    log.notify({ type: 'jump' }, { every: true });
    assert.deepEqual(log.active, ['b']);
  });

  it('lets listeners play a long chain of quests, in order', () => {
    const length = 20_000;
    const log = new QuestLog(waitingFor('jump', ...Array(length).keys()));
    log.addEventListener('queststart', () => log.notify({ type: 'jump' }));
    log.addEventListener(
      'questcomplete',
      ({ detail }) => detail.quest < length - 1 && log.start(+detail.quest + 1),
    );
    const events = eventsOf(log);
    log.start(0);
    assert.equal(log.completed.length, length);
    assert.equal(events.length, 3 * length);
    assert.ok(events.every(([, { quest }], index) => +quest === Math.floor(index / 3)));
  });

  it('throws with the cause, and changes nothing', () => {
    const log = logWith('mill');
    const before = log.snapshot();
    assert.throws(() => log.start('mill'), /"mill": already active/);
    for (const method of ['start', 'current', 'advance', 'complete'])
      assert.throws(() => log[method]('moon'), /"moon": unknown/);
    for (const method of ['advance', 'complete'])
      assert.throws(() => log[method]('camp'), /"camp": not active/);
    for (const trigger of [undefined, {}, 'kill']) assert.throws(() => log.notify(trigger), /no type/);
    for (const amount of [-1, NaN, 'many']) assert.throws(() => log.notify({ ...miller, amount }), /amount/);
    assert.throws(() => log.active.push('camp'), TypeError);
    assert.deepEqual(log.snapshot(), before);
  });

  it('is tracked as signals, and progress alone leaves the lists as they are', () => {
    const log = logWith();
    const lists = computed(() => [`${log.active}`, `${log.completed}`]);
    const step = computed(() => log.current('mill')?.id);
    assert.deepEqual([lists.get(), step.get()], [['', ''], undefined]);
    log.start('mill');
    const started = lists.get();
    assert.deepEqual([started, step.get()], [['mill', ''], '0']);
    log.notify(miller);
    assert.equal(step.get(), '7');
    assert.equal(lists.get(), started);
    const saved = log.snapshot();
    log.complete('mill');
    assert.deepEqual(lists.get(), ['', 'mill']);
    log.restore(saved);
    assert.deepEqual([lists.get(), step.get()], [['mill', ''], '7']);
  });
});

describe('snapshots', () => {
  const saved = JSON.parse(fixture('snapshot-v1'));

  function restoredAfter(edit) {
    const quests = JSON.parse(fixture('quests'));
    edit(Object.fromEntries(quests.map((quest) => [quest.id, quest])));
    const log = new QuestLog(quests);
    log.restore(saved);
    return log;
  }

  it('reads and writes version 1, with no event', () => {
    const log = logWith('swim');
    const events = eventsOf(log);
    log.restore(`\uFEFF${fixture('snapshot-v1')}`);
    assert.deepEqual([log.active, log.completed, events], [['camp', 'mill', 'map'], ['swim'], []]);
    assert.equal(where(log, 'mill'), '7: 3');
    assert.deepEqual(log.snapshot(), saved);
    assert.equal(log.complete('map'), undefined);
  });

  it('finds its steps after others have been added', () => {
    const log = restoredAfter(({ mill, camp, map }) => {
      mill.steps[0].next_step = 1;
      mill.steps[1] = { description: 'Find a broom', next: 7 };
      camp.steps.unshift({ description: 'Find a clearing' });
      map.steps.push({ id: 'fold', description: 'Fold the map' });
    });
    assert.deepEqual(
      log.active.map((id) => log.current(id).description),
      ['Light the fire', 'Chase four rats', 'Fold the map'],
    );
  });

  it('survives a translation and a lower count', () => {
    const log = restoredAfter(({ mill, camp }) => {
      camp.steps[1].description = 'Allume le feu';
      mill.steps[7].count = 2;
    });
    assert.deepEqual([where(log, 'camp'), where(log, 'mill')], ['1: 0', '7: 1']);
  });

  it('is whole when a listener takes it', () => {
    const log = logWith('swim');
    let taken;
    log.addEventListener('stepcomplete', () => (taken = log.snapshot()));
    log.notify({ type: 'dive' });
    assert.deepEqual(taken, { version: 1, active: [], completed: ['swim'] });
  });

  const withRun = (run) => ({ ...saved, active: [saved.active[0], run] });
  for (const [snapshot, message] of [
    [null, /expected an object/],
    ['{"version', /not valid JSON/],
    [{ ...saved, version: 2 }, /expected version 1, not 2/],
    [{ version: 1 }, /must be lists/],
    [{ ...saved, completed: ['moon'] }, /"moon": in the snapshot, but unknown/],
    [{ ...saved, completed: ['mill'] }, /"mill": in the snapshot twice/],
    [withRun(null), /in the snapshot, but unknown/],
    [withRun({ quest: 'mill', step: '8', progress: 0 }), /"mill", step "8": in the snapshot, but unknown/],
    [withRun({ quest: 'mill', step: '7', progress: -1 }), /"mill", step "7": progress must be/],
  ]) {
    it(`refuses a bad one whole: ${message.source}`, () => {
      const log = logWith('map');
      const before = log.snapshot();
      assert.throws(() => log.restore(snapshot), { message });
      assert.deepEqual(log.snapshot(), before);
    });
  }
});

describe('random play', () => {
  const type = fc.constantFrom('hit', 'talk');
  const target = fc.constantFrom('x', 'y', undefined);
  const step = fc.record({
    description: fc.constantFrom('A', 'B'),
    type,
    target,
    count: fc.integer({ min: 1, max: 3 }),
  });
  const quests = fc
    .array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 })
    .map((all) => all.map((steps, id) => ({ id: `${id}`, steps, rewards: `gold ${id}` })));
  const action = fc.oneof(
    { weight: 4, arbitrary: fc.record({ type, target, amount: fc.nat(3), every: fc.boolean() }) },
    fc.record({ start: fc.nat(3) }),
    fc.record({ advance: fc.nat(3) }),
  );
  const actions = fc.array(action, { maxLength: 80, size: 'max' });
  const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 400 });

  function play(log, actions) {
    const events = eventsOf(log);
    for (const { start, advance, every, ...trigger } of actions) {
      if (trigger.type) log.notify(trigger, { every });
      else if (log.definition(start) && !log.current(start)) log.start(start);
      else if (
        log.active.includes(`${advance}`) &&
        log.current(advance).progress &&
        log.advance(advance) &&
        advance % 2
      )
        log.complete(advance);
    }
    return events;
  }

  it('skips no step, and gives rewards once', () => {
    let replays = 0;
    check(quests, actions, (quests, actions) => {
      const events = play(new QuestLog(quests), actions);
      for (const { id, steps, rewards } of quests) {
        const own = events.filter(([, { quest }]) => quest === id);
        const round = ['queststart', ...steps.map((_, index) => `${index}`), 'questcomplete'];
        for (const [index, [type, { step }]] of own.entries())
          assert.equal(type === 'stepcomplete' ? step : type, round[index % round.length]);
        const given = own.filter(([type]) => type === 'questcomplete').map(([, detail]) => detail.rewards);
        assert.deepEqual(
          given,
          given.map((_, index) => (index === 0 ? rewards : undefined)),
        );
        if (given.length > 1) replays++;
      }
    });
    assert.ok(replays > 0, 'Some quest should have been played twice.');
  });

  it('ends a step exactly when its own triggers reach its count', () => {
    check(quests, actions, ([quest], actions) => {
      const log = new QuestLog([quest]);
      log.start(0);
      const left = quest.steps.map((step) => ({ ...step }));
      for (const trigger of actions.filter(({ type }) => type)) {
        log.notify(trigger);
        const [step] = left;
        if (step?.type === trigger.type && [undefined, trigger.target].includes(step.target)) {
          if ((step.count -= trigger.amount) <= 0) left.shift();
        }
        assert.equal(log.current(0)?.id, left[0] && `${quest.steps.length - left.length}`);
      }
    });
  });

  it('continues the same from a snapshot taken at any point', () => {
    check(quests, actions, actions, (quests, before, after) => {
      const [log, copy] = [new QuestLog(quests), new QuestLog(quests)];
      play(log, before);
      copy.restore(JSON.parse(JSON.stringify(log.snapshot())));
      assert.deepEqual(play(copy, after), play(log, after));
      assert.deepEqual(copy.snapshot(), log.snapshot());
    });
  });
});
