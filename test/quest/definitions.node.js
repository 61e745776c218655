import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { QuestLog } from '../../dist/quest/index.js';
import { fixture } from './support.js';

const text = fixture('quests');
const step = (fields) => ({ description: 'Do it', ...fields });
const orderOf = (steps) => new QuestLog({ q: { steps } }).definition('q').steps.map(({ id }) => id);

function meaning(definitions) {
  const log = new QuestLog(definitions);
  return ['mill', 'camp'].map((id) =>
    log.definition(id).steps.map((step) => [step.id, step.description, step.type, step.target, step.count]),
  );
}

describe('quest definitions', () => {
  it("reads games' spellings, and puts steps in the order of play", () => {
    assert.deepEqual(meaning(text), [
      [
        ['0', 'Ask the miller', 'dialogue', 'miller', 1],
        ['7', 'Chase four rats', 'kill', 'rat', 4],
        ['3', 'Tell the baker', 'dialogue', 'baker', 1],
      ],
      [
        ['0', 'Gather wood', 'gather', 'wood', 2],
        ['1', 'Light the fire', 'light', 'fire', 1],
      ],
    ]);
  });

  const pairs = JSON.parse(text).map(({ id, ...quest }) => [id, quest]);
  for (const [name, variant] of Object.entries({
    'a list': JSON.parse(text),
    'an object by id': Object.fromEntries(pairs),
    'a Map': new Map(pairs),
    'a byte-order mark': `\uFEFF${text}`,
    CRLF: text.replaceAll('\n', '\r\n'),
    'numbers and booleans as strings': text.replace(/: (\d+|true)/g, ': " $1 "'),
    'null and empty fields': text.replace('"finish": true', '"next_step": null, "next": "", "type": null'),
  })) {
    it(`loads the same from ${name}`, () => assert.deepEqual(meaning(variant), meaning(text)));
  }

  it('takes any id, in any language, also those that objects have already', () => {
    for (const id of ['constructor', '__proto__', 'toString', '灯台', 'مهمة', '🦀', '0']) {
      const log = new QuestLog(
        `{"${id}": {"steps": [{"id": "${id}", "description": "${id}", "type": "${id}", "count": 2}]}}`,
      );
      log.start(id);
      log.notify({ type: id });
      log.restore(JSON.stringify(log.snapshot()));
      assert.equal(log.current(id).description, id);
      log.notify({ type: id });
      assert.deepEqual(log.completed, [id]);
    }
    assert.throws(() => new QuestLog([]).start('constructor'), /"constructor": unknown/);
  });

  it('follows next and finish in a list too', () => {
    const steps = [step({ next: 'c' }), step({ id: 'b', finish: 'TRUE' }), step({ id: 'c', next: 'b' })];
    assert.deepEqual(orderOf(steps), ['0', 'c', 'b']);
    assert.deepEqual(orderOf([step({ finish: 'false' }), step({ finish: true, next: -1 }), step()]), [
      '0',
      '1',
    ]);
  });

  it('loads without the steps that nothing leads to, and warns of them and their faults', (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    new QuestLog(text);
    assert.deepEqual(orderOf([step({ finish: true }), step({ next: 9 }), {}, step()]), ['0']);
    assert.deepEqual(
      warn.mock.calls.map((call) => call.arguments[0]),
      [
        'Quest "q": left out, since nothing leads there: "1", "2", "3". ' +
          'Step "1": the next step "9" is missing. Step "2": no description.',
      ],
    );
  });

  it("keeps the app's own fields, and does not change what it was given", () => {
    const definitions = [{ id: 4, giver: 'miller', steps: [step({ hint: 'Upstairs', count: '2' })] }];
    const before = structuredClone(definitions);
    const log = new QuestLog(definitions);
    log.start('4');
    assert.equal(log.definition(4).giver, 'miller');
    assert.equal(log.definition(4).name, '4');
    assert.equal(log.current(4).hint, 'Upstairs');
    assert.deepEqual(definitions, before);
  });

  const one = JSON.stringify(step());
  const quest = (steps) => [{ id: 'q', steps }];
  for (const [definitions, message] of [
    [quest({ 1: step() }), 'Quest "q", step "0": the first step is missing.'],
    [
      quest({ 0: step(), 1: step() }),
      'Quest "q", step "0": the next step is missing; give it "next" or "finish".',
    ],
    [quest([]), 'Quest "q", step "0": the first step is missing.'],
    [quest({ 0: step({ next_step: 9 }) }), 'Quest "q", step "0": the next step "9" is missing.'],
    [quest({ 0: step({ next: 'valueOf' }) }), 'Quest "q", step "0": the next step "valueOf" is missing.'],
    [
      quest({ 0: step({ next: 1 }), 1: step({ next: 0 }) }),
      'Quest "q", step "1": the next step "0" makes a cycle.',
    ],
    [quest([step({ id: 5 }), step({ id: '5' })]), 'Quest "q", step "5": duplicate id.'],
    [`[{"id": "q", "steps": {"0": ${one}, "0": ${one}}}]`, 'Quest "q", step "0": duplicate id.'],
    [`{"q": {"steps": [${one}]}, "q": {"steps": [${one}]}}`, 'Quest "q": duplicate id.'],
    [[...quest([step()]), ...quest([step()])], 'Quest "q": duplicate id.'],
    [
      quest([step({ count: 'few' })]),
      'Quest "q", step "0": count must be a whole number above 0, not "few".',
    ],
    [quest([step({ count: 0 })]), 'Quest "q", step "0": count must be a whole number above 0, not 0.'],
    [quest([step({ target_npc: ['a'] })]), 'Quest "q", step "0": target_npc must be text.'],
    [quest([{ type: 'x' }]), 'Quest "q", step "0": no description.'],
    [quest([null]), 'Quest "q", step "0": expected an object.'],
    [quest(), 'Quest "q": expected a list or a map of steps.'],
    [[{ steps: [step()] }], 'Quest at index 0: no id.'],
    [undefined, 'Quests: expected a list, a map or JSON text.'],
    ['[{', /^Quests: not valid JSON \(.+\)\.$/],
  ]) {
    it(`refuses with: ${message}`, () => assert.throws(() => new QuestLog(definitions), { message }));
  }

  it('passes any JSON through as rewards, unchanged', () => {
    const tricky = fc.string({ unit: fc.constantFrom('"', '\\', '{', '}', ':', ' ', 'a') });
    const rewards = fc.oneof(fc.jsonValue(), fc.dictionary(tricky, fc.dictionary(tricky, tricky)));
    const property = fc.property(rewards, (rewards) => {
      const json = JSON.stringify([{ id: 'q', steps: [step()], rewards }]);
      assert.deepEqual(new QuestLog(json).definition('q').rewards, JSON.parse(json)[0].rewards);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('has no limit of recursion', () => {
    const length = 30_000;
    const chain = Array.from({ length }, (_, index) =>
      step({ next: index + 1, finish: index === length - 1 }),
    );
    assert.equal(orderOf({ ...chain }).length, length);
  });
});
