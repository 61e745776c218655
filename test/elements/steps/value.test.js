import { Idiomorph } from 'idiomorph';
import { QuestLog } from '../../../src/quest/index.ts';
import { attach, expect, part, record, settled, takeWarnings, until } from '../../support/index.js';
import { spokenUpTo } from '../../support/speech.js';
import { fire, mountHud, shown, stepsOn } from './support.js';

const abc = stepsOn('a', 'b', 'c');
const allEvents = 'valuechange input change stepchange finish';

describe("bare-step-hud's value", () => {
  it('jumps where it is set, with no event', async () => {
    const { hud } = await mountHud(abc, 'value="b"');
    const events = record(hud, allEvents);
    expect(shown(hud)).to.equal('b');
    for (const [change, value] of [
      [() => (hud.value = 'c'), 'c'],
      [() => (hud.value = null), null],
      [() => hud.setAttribute('value', 'c'), 'c'],
      [() => hud.removeAttribute('value'), 'a'],
    ]) {
      change();
      expect(hud.value).to.equal(value);
      await settled();
      expect([shown(hud), hud.finished, hud.resolved]).to.deep.equal([value ?? '', !value, false]);
    }
    expect(events).to.deep.equal([]);
  });

  it('only proposes while controlled, and confirms when the app agrees', async () => {
    const { hud } = await mountHud(stepsOn('a'), 'controlled advance-delay="50"');
    const events = record(hud, allEvents, ({ type, detail }) => detail ?? type);
    await fire('a');
    expect([hud.value, hud.resolved]).to.deep.equal(['a', false]);
    hud.value = events[0].value;
    await hud.updateComplete;
    expect([hud.value, hud.resolved]).to.deep.equal([null, true]);
    await until(() => hud.finished);
    expect(events).to.deep.equal([{ value: null, previous: 'a', reason: 'virtual', final: true }, 'finish']);
  });

  it('moves one step when a listener sets what was proposed, and keeps its count when set again', async () => {
    const { hud } = await mountHud(`${stepsOn('a')}<bare-step name="b" on="b" count="2">b</bare-step>`);
    hud.addEventListener('valuechange', ({ detail }) => (hud.value = detail.value));
    await fire('a', 'b');
    hud.value = 'b';
    await settled();
    expect(shown(hud)).to.equal('b 1 / 2');
  });

  it('applies when its step arrives, and warns meanwhile', async () => {
    const { hud } = await mountHud(stepsOn('a'), 'value="z"');
    expect(takeWarnings()).to.deep.equal(['<bare-step-hud value="z">: no step is named "z".']);
    expect(hud.value).to.equal('a');
    hud.insertAdjacentHTML('beforeend', `<div>${stepsOn('z')}</div>`);
    await settled();
    expect(shown(hud)).to.equal('z');
  });

  it('follows steps that are added, replaced and removed, speaking each once', async () => {
    const { hud } = await mountHud('');
    expect([hud.value, hud.finished, shown(hud)]).to.deep.equal([null, false, '']);
    hud.innerHTML = abc;
    await settled();
    await fire('a');
    hud.innerHTML = stepsOn('new', 'a', 'b', 'c');
    await settled();
    expect(shown(hud)).to.equal('b');
    hud.firstChild.remove();
    hud.children[1].remove();
    await settled();
    await fire('b', 'c');
    expect(await spokenUpTo('Done: c')).to.deep.equal(['a', 'Done: a', 'b', 'c', 'Done: c']);
  });

  it('speaks a step whose text arrives late, without its icon', async () => {
    const { step } = await mountHud('<bare-step id="step" on="a"></bare-step>');
    expect(part(step, 'icon').hidden).to.equal(true);
    step.innerHTML = '<i slot="icon">★</i><!-- note -->\n Press <kbd>A</kbd>';
    expect(await spokenUpTo('Press A')).to.deep.equal(['Press A']);
    expect(shown(step)).to.equal('★ Press A');
  });

  it('is not spoken until what it is in is displayed', async () => {
    const { hud, box } = await mountHud('', '', '<div id="box" hidden></div>');
    box.append(hud);
    hud.innerHTML = abc;
    await settled();
    await fire('a');
    box.hidden = false;
    expect(await spokenUpTo('b')).to.deep.equal(['b']);
  });

  it('plays steps that share a name in turn, with a warning', async () => {
    const { hud } = await mountHud(stepsOn('a', 'b', 'a'));
    await fire('a', 'b', 'a');
    expect(hud.finished).to.equal(true);
    expect(takeWarnings()).to.deep.equal(['<bare-step name="a">: another step has this name.']);
  });

  it('keeps its place through a morph, and a clone begins anew', async () => {
    const { hud, root } = await mountHud(abc);
    await fire('a');
    const clone = attach(hud.cloneNode(true));
    Idiomorph.morph(root, `<bare-step-hud id="hud" advance-delay="0">${abc}</bare-step-hud>`, {
      morphStyle: 'innerHTML',
    });
    await settled();
    expect([shown(hud), shown(clone)]).to.deep.equal(['b', 'a']);
  });

  it('takes properties that were set before the upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = `<bare-step-hud advance-delay="0">${abc}</bare-step-hud>`;
    const hud = template.content.firstChild;
    hud.value = 'b';
    hud.children[1].when = () => false;
    attach(hud);
    await settled();
    await fire('b');
    expect(shown(hud)).to.equal('b');
  });

  it('works with steps that reach it through a slot', async () => {
    const { hud, root } = await mountHud('<slot></slot>');
    root.attachShadow({ mode: 'open' }).append(hud);
    root.innerHTML = abc;
    await settled();
    await fire('a');
    expect(shown(hud)).to.equal('b');
  });

  it('works in an iframe', async () => {
    const { hud, frame } = await mountHud(abc, '', '<iframe id="frame"></iframe>');
    frame.contentDocument.body.append(hud);
    await fire('a');
    expect(hud.value).to.equal('a');
    frame.contentDocument.dispatchEvent(new Event('a'));
    expect(hud.value).to.equal('b');
  });
});

describe('bare-step-hud with a log', () => {
  const quest = (type, more) => ({ steps: [{ description: type, type, ...more }] });

  async function setUp(attributes, quests = { x: quest('a'), y: quest('b'), z: quest('c') }) {
    const { hud } = await mountHud('', attributes);
    hud.log = new QuestLog(quests);
    for (const id in quests) hud.log.start(id);
    await settled();
    return { hud, log: hud.log };
  }

  it('shows the first active quest, and confirms no other', async () => {
    const { hud, log } = await setUp();
    const events = record(hud, allEvents, ({ type, detail }) => detail ?? type);
    for (const type of 'bac') await settled(log.notify({ type }));
    expect(await spokenUpTo('Done: c')).to.deep.equal(['a', 'Done: a', 'c', 'Done: c']);
    expect(events).to.deep.equal([{ value: '0', quest: 'z' }, 'finish']);
  });

  it('confirms once when a trigger counts toward every quest', async () => {
    const { hud, log } = await setUp('advance-delay="600000"', {
      x: quest('a'),
      y: { steps: [{ description: 'other', type: 'a' }, { description: 'more' }] },
    });
    await settled(log.notify({ type: 'a' }, { every: true }));
    expect(shown(hud)).to.equal('a');
  });

  it('shows the quest that it names, and waits for it to start', async () => {
    const { hud, log } = await setUp('quest="y"');
    expect(shown(hud)).to.equal('b');
    const started = log.snapshot();
    await settled(log.restore({ version: 1, active: [], completed: ['x'] }));
    expect([shown(hud), hud.finished]).to.deep.equal(['', false]);
    await settled(log.restore(started));
    hud.quest = 'z';
    await settled();
    expect(shown(hud)).to.equal('c');
  });

  it('leaves its steps in markup aside, and cannot be set', async () => {
    const { hud } = await setUp();
    hud.innerHTML = stepsOn('markup');
    hud.value = 'markup';
    await fire('markup', 'a');
    expect([hud.value, shown(hud)]).to.deep.equal(['0', 'a']);
  });

  it('gives no second reward after restart()', async () => {
    const { hud, log } = await setUp('', { x: { ...quest('a'), rewards: 5 } });
    const rewards = record(log, 'questcomplete', ({ detail }) => detail.rewards);
    log.notify({ type: 'a' });
    hud.restart();
    log.notify({ type: 'a' });
    expect(rewards).to.deep.equal([5, undefined]);
  });

  it('renders text as text, and an icon as an image or an emoji', async () => {
    const icon = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    const { hud, log } = await setUp('', { x: quest('<b>a</b>', { icon }), y: quest('b', { icon: '🦀' }) });
    expect([shown(hud), part(hud, 'icon').querySelector('img').getAttribute('src')]).to.deep.equal([
      '<b>a</b>',
      icon,
    ]);
    await settled(log.complete('x'));
    expect(shown(hud)).to.equal('🦀 b');
  });

  it('warns of an unknown quest, of persist, and of what is no log', async () => {
    const { hud } = await setUp('quest="moon" persist="game"');
    hud.log = [];
    hud.innerHTML = stepsOn('markup');
    await settled();
    expect(shown(hud)).to.equal('markup');
    expect(takeWarnings()).to.deep.equal([
      '<bare-step-hud quest="moon">: the log has no such quest.',
      '<bare-step-hud persist="game">: a log is saved with its snapshot().',
      '<bare-step-hud log>: expected a QuestLog.',
    ]);
  });
});
