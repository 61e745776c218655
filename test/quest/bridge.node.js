import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bridge } from '../../dist/quest/index.js';

function setUp(options) {
  const target = new EventTarget();
  const seen = [];
  for (const type of ['equip', 'eat', 'shrug'])
    target.addEventListener(type, ({ detail }) => seen.push([type, detail]));
  const remove = bridge(target, { from: 'use', ...options });
  return { seen, remove, use: (detail) => target.dispatchEvent(new CustomEvent('use', { detail })) };
}

describe('bridge()', () => {
  const rules = [
    { when: (item) => item.damage, to: 'equip' },
    { when: (item) => item.heals, to: 'eat', detail: (item) => item.heals },
  ];

  it('dispatches the event of the first rule that matches, until it is removed', () => {
    const { seen, use, remove } = setUp({ rules });
    for (const item of [{ damage: 1, heals: 1 }, { heals: 5 }, {}]) use(item);
    remove();
    use({ heals: 6 });
    assert.deepEqual(seen, [
      ['equip', { damage: 1, heals: 1 }],
      ['eat', 5],
    ]);
  });

  it('takes a fixed detail, and a rule without a condition', () => {
    const { seen, use } = setUp({ rules: [{ to: 'eat', detail: { bites: 1 } }] });
    use();
    assert.deepEqual(seen, [['eat', { bites: 1 }]]);
  });

  it('falls back to an event or a function', () => {
    const called = [];
    const byName = setUp({ rules, otherwise: 'shrug' });
    const byFunction = setUp({ rules, otherwise: (item) => called.push(item) });
    for (const { use } of [byName, byFunction])
      for (const item of [{ heals: 1 }, { name: 'rock' }]) use(item);
    assert.deepEqual(byName.seen.slice(1), [['shrug', { name: 'rock' }]]);
    assert.deepEqual(called, [{ name: 'rock' }]);
  });

  it('refuses what could never work, or would never end', () => {
    assert.throws(() => setUp({}), /list of rules/);
    assert.throws(() => setUp({ rules, from: '' }), /"from"/);
    for (const options of [{ rules: [{}] }, { rules: [{ to: 'use' }] }, { rules, otherwise: 'use' }])
      assert.throws(() => setUp(options), /needs a "to" other than "use"/);
  });
});
