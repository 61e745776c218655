// The HUD's five rules, for steps in markup and for a quest alike.

import '../../../src/elements/button/button.define.ts';
import '../../../src/elements/dialog/dialog.define.ts';
import { layerStack } from '../../../src/layers/stack.ts';
import { QuestLog } from '../../../src/quest/index.ts';
import {
  accessibilityTree,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  itWithDevtools,
  part,
  press,
  record,
  settled,
  until,
  useTheme,
} from '../../support/index.js';
import { liveText, spoken, spokenUpTo } from '../../support/speech.js';
import { fire, mountHud, panelBox, shown } from './support.js';

const steps = [
  { id: 'save', description: 'Save your game', type: 'save' },
  { id: 'hunt', description: 'Defeat wolves', type: 'wolf', count: 3, anchor: '#forest' },
  { id: 'tip', description: 'Rest often' },
  { id: 'end', description: 'That is all' },
];

const sources = {
  async markup(attributes, page) {
    const markup = steps.map(
      ({ id, description, type = '', count = 1, anchor = '' }) =>
        `<bare-step name="${id}" on="${type}" count="${count}" anchor="${anchor}">${description}</bare-step>`,
    );
    return { ...(await mountHud(markup.join(''), attributes, page)), act: fire };
  },
  async 'a quest'(attributes, page) {
    const mounted = await mountHud('', attributes, page);
    const log = new QuestLog({ intro: { steps } });
    mounted.hud.log = log;
    log.start('intro');
    await settled();
    const act = (...types) => settled(types.forEach((type) => log.notify({ type })));
    return { ...mounted, act };
  },
};

const toTip = ['save', 'wolf', 'wolf', 'wolf'];
const longPause = 'advance-delay="600000"';

for (const [source, setUp] of Object.entries(sources)) {
  describe(`bare-step-hud with ${source}`, () => {
    useTheme();

    it('shows only the current step, and moves on only at its own trigger', async () => {
      const { hud, act } = await setUp();
      await act('wolf', 'wolf', 'wolf');
      expect([hud.value, shown(hud)]).to.deep.equal(['save', 'Save your game']);
      await act('save', 'save', 'wolf');
      expect([hud.value, shown(hud)]).to.deep.equal(['hunt', 'Defeat wolves 1 / 3']);
      await expectAxeClean(hud);
      await act('wolf', 'wolf', 'wolf');
      expect(shown(hud)).to.equal('Rest often Got it');
      await expectAxeClean(hud);
    });

    itWithDevtools('has only the current step in the accessibility tree', async () => {
      await setUp();
      const tree = await accessibilityTree();
      const names = tree.map(({ name }) => name).join();
      expect(names)
        .to.include('Save your game')
        .and.not.match(/wolves|Rest|That is all|Got it/);
      expect(tree.find(({ role }) => role === 'region').name).to.equal('Current step');
    });

    it('keeps a completed step for the delay, while the next trigger counts already', async () => {
      const { hud, act } = await setUp('advance-delay="300"');
      const changes = record(hud, 'stepchange', ({ detail }) => [detail.value, shown(hud), hud.resolved]);
      const start = performance.now();
      await act('save', 'wolf');
      expect([hud.value, hud.resolved, shown(hud)]).to.deep.equal(['hunt', true, 'Save your game']);
      await until(() => changes.length);
      expect(performance.now() - start).to.be.above(290);
      expect(changes).to.deep.equal([['hunt', 'Defeat wolves 1 / 3', false]]);
    });

    it('confirms each of the steps that are completed faster than the delay', async () => {
      const { hud, act } = await setUp(longPause);
      await act(...toTip);
      expect([hud.value, hud.resolved, shown(hud)]).to.deep.equal(['tip', true, 'Defeat wolves 3 / 3']);
      expect(await spokenUpTo('Done: Defeat wolves')).to.deep.equal([
        'Save your game',
        'Done: Save your game',
        'Done: Defeat wolves',
      ]);
    });

    it('speaks each step, count and completion once, and finishes', async () => {
      const { hud, act } = await setUp('advance-delay="1"');
      const events = record(hud, 'stepchange finish', ({ type, detail }) => detail?.value ?? type);
      for (const type of toTip) {
        await act(type);
        hud.placement = hud.placement === 'top' ? 'bottom' : 'top';
        await until(() => !hud.resolved);
      }
      for (const next of ['end', null]) {
        await click(part(hud, 'acknowledge'));
        await until(() => hud.value === next && !hud.resolved);
      }
      expect((await spokenUpTo('Done: That is all')).join('; ')).to.equal(
        'Save your game; Done: Save your game; Defeat wolves; 1 / 3; 2 / 3; Done: Defeat wolves; ' +
          'Rest often; Done: Rest often; That is all; Done: That is all',
      );
      expect(events).to.deep.equal(['hunt', 'tip', 'end', 'finish']);
      expect([hud.finished, shown(hud)]).to.deep.equal([true, '']);
      hud.restart();
      await settled();
      expect([hud.value, hud.finished, shown(hud)]).to.deep.equal(['save', false, 'Save your game']);
    });

    it('shows and speaks replaced texts', async () => {
      const { hud, act } = await setUp(
        'label="Étape" acknowledge-text="Compris" done-text="{step} : fait" count-text="{progress} sur {count}"',
      );
      await act('save', 'wolf');
      expect(shown(hud)).to.equal('Defeat wolves 1 sur 3');
      await act('wolf', 'wolf');
      expect(shown(hud)).to.equal('Rest often Compris');
      expect(part(hud, 'panel').ariaLabel).to.equal('Étape');
      await spokenUpTo('Defeat wolves : fait');
    });

    it('does not let a double click pass over a step', async () => {
      const { hud, act } = await setUp();
      await act(...toTip);
      hud.advanceDelay = 600_000;
      await click(part(hud, 'acknowledge'));
      await click(part(hud, 'acknowledge'));
      expect([hud.value, hud.resolved]).to.deep.equal(['end', true]);
    });

    it('proposes an acknowledgement, which the app may refuse', async () => {
      const { hud, act } = await setUp();
      await act(...toTip);
      const events = record(hud, 'valuechange input change', ({ type, detail }) => detail ?? type);
      hud.addEventListener('valuechange', (event) => event.preventDefault(), { once: true });
      await click(part(hud, 'acknowledge'));
      expect(hud.value).to.equal('tip');
      part(hud, 'acknowledge').focus();
      await press('Enter');
      const proposal = { value: 'end', previous: 'tip', final: true };
      expect(events).to.deep.equal([
        { ...proposal, reason: 'pointer' },
        { ...proposal, reason: 'keyboard' },
        'input',
        'change',
      ]);
    });

    it('never takes focus, and gives back what a key has brought to it', async () => {
      const { hud, act, field } = await setUp('', '<input id="field">');
      field.focus();
      await act(...toTip);
      await click(part(hud, 'acknowledge'));
      expect(hud.value).to.equal('end');
      expectFocus(field);
      await press('Tab');
      expectFocus(part(hud, 'acknowledge'));
      await press('Enter');
      expect(hud.finished).to.equal(true);
      expectFocus(field);
    });

    it('sits beside its anchor', async () => {
      const { hud, act, forest } = await setUp('', '<p id="forest">Forest</p>');
      await act('save');
      await until(() => Math.abs(panelBox(hud).top - forest.getBoundingClientRect().bottom - 8) < 1);
    });

    for (const [tag, open] of [
      ['dialog', 'showModal'],
      ['bare-dialog', 'show'],
    ]) {
      it(`is heard and acknowledged in a modal <${tag}>, and leaves Escape to it`, async () => {
        const { hud, act, dialog, ok } = await setUp(
          '',
          `<${tag} id="dialog" label="Shop"><button id="ok" commandfor="hud" command="--acknowledge">OK</button></${tag}>`,
        );
        await spokenUpTo('Save your game');
        expect(layerStack()).to.have.length(0);
        dialog[open]();
        await act(...toTip);
        const inDialog = () => liveText(dialog.shadowRoot ?? dialog);
        await until(() => inDialog().includes('Rest often'));
        expect(inDialog()).to.not.include('Save your game');
        await click(ok);
        expect(hud.value).to.equal('end');
        await press('Escape');
        await until(() => !dialog.open);
        await press('Escape');
        expect(shown(hud)).to.equal('That is all Got it');
      });
    }

    it('leaves no room for an icon that is not there', async () => {
      const { hud } = await setUp();
      expect(part(hud.querySelector('bare-step') ?? hud, 'icon').checkVisibility()).to.equal(false);
    });

    it('is neither seen nor heard while hidden', async () => {
      const { hud, act } = await setUp('hidden');
      await act('save');
      expect(shown(hud)).to.equal('');
      hud.hidden = false;
      expect(await spokenUpTo('Defeat wolves')).to.deep.equal(['Defeat wolves']);
    });

    it('counts nothing more once removed, and goes on after a move without repeating itself', async () => {
      const { hud, act, root } = await setUp();
      await act('save', 'wolf');
      const events = record(hud, 'valuechange stepchange');
      hud.remove();
      await fire('wolf', 'wolf');
      expect([events, liveText()]).to.deep.equal([[], []]);
      const before = spoken().length;
      root.attachShadow({ mode: 'open' }).append(hud);
      await act('wolf');
      expect(shown(hud)).to.equal('Defeat wolves 2 / 3');
      expect((await spokenUpTo('2 / 3')).slice(before)).to.deep.equal(['2 / 3']);
    });

    it('leaves no earlier step in the live region', async () => {
      const { act } = await setUp();
      await spokenUpTo('Save your game');
      await act('save');
      await spokenUpTo('Defeat wolves');
      await act('wolf');
      await spokenUpTo('1 / 3');
      expect(liveText()).to.deep.equal(['1 / 3']);
    });
  });
}

describe('bare-step-hud with rich content', () => {
  it('speaks what a screen reader would read in a step', async () => {
    const { key } = await mountHud(`<bare-step on="jump">
      <b slot="icon">🦘</b><h3>Jump</h3><p>Press<br><img alt="A"> or <span id="key"></span>, <b>tw</b>ice</p>
      <style>p { color: red }</style><i hidden>secret</i><i aria-hidden="true">★</i><i role="img" aria-label="now">⏱</i>
    </bare-step>`);
    key.attachShadow({ mode: 'open' }).append('Space');
    await fire('jump');
    await until(() => spoken().length === 2);
    expect(spoken()[1]).to.equal('Done: Jump Press A or Space, twice now');
  });
});
