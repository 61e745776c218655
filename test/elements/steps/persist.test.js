import { expect, settled } from '../../support/index.js';
import { fire, mountHud, shown, stepsOn } from './support.js';

const key = 'bare-step-hud:intro';
const hunt = '<bare-step name="hunt" on="wolf" count="3">hunt</bare-step>';
const steps = stepsOn('save') + hunt + stepsOn('rest');
const version1 = await (await fetch(new URL('fixtures/save-v1.json', import.meta.url))).text();

describe('bare-step-hud with persist', () => {
  afterEach(() => localStorage.clear());

  async function visit(markup = steps, attributes = '') {
    document.querySelector('bare-step-hud')?.remove();
    return (await mountHud(markup, `persist="intro" ${attributes}`)).hud;
  }

  it('writes version 1', async () => {
    await visit();
    await fire('save', 'wolf', 'wolf');
    expect(JSON.parse(localStorage.getItem(key))).to.deep.equal(JSON.parse(version1));
  });

  it('reads version 1, whatever has become of the steps', async () => {
    localStorage.setItem(key, version1);
    expect(shown(await visit(steps, 'value="save"'))).to.equal('hunt 2 / 3');
    expect(shown(await visit(stepsOn('new') + steps))).to.equal('hunt 2 / 3');
    expect(shown(await visit(steps.replace('"3"', '"2"')))).to.equal('hunt 1 / 2');
    expect(shown(await visit(stepsOn('save', 'rest')))).to.equal('rest');
    expect(localStorage.getItem(key)).to.equal(version1);
  });

  it('stays finished until restart()', async () => {
    await visit(stepsOn('save'));
    await fire('save');
    const hud = await visit();
    expect([hud.finished, hud.value, shown(hud)]).to.deep.equal([true, null, '']);
    hud.restart();
    expect([hud.value, localStorage.getItem(key)]).to.deep.equal(['save', null]);
  });

  it('keeps its save when a framework sets no value', async () => {
    localStorage.setItem(key, version1);
    const hud = await visit();
    hud.value = undefined;
    expect([hud.value, localStorage.getItem(key)]).to.deep.equal(['hunt', version1]);
  });

  it('changes to the save of another name', async () => {
    const hud = await visit();
    await fire('save');
    hud.persist = 'other';
    await settled();
    expect(shown(hud)).to.equal('save');
    hud.persist = 'intro';
    expect(hud.value).to.equal('hunt');
  });

  it('leaves the value to the app while controlled', async () => {
    localStorage.setItem(key, version1);
    const hud = await visit(steps, 'controlled');
    expect(hud.value).to.equal('save');
    hud.value = 'rest';
    expect(localStorage.getItem(key)).to.equal(version1);
  });

  it('begins anew over a damaged save', async () => {
    const broken = [{ step: 7 }, { progress: -1 }, { progress: 'x' }, { done: 1 }, { version: undefined }];
    for (const text of [
      '',
      '{',
      'null',
      '7',
      '[]',
      ...broken.map((change) => JSON.stringify({ ...JSON.parse(version1), ...change })),
    ]) {
      localStorage.setItem(key, text);
      expect(shown(await visit()), text).to.equal('save');
      await fire('save');
      expect((await visit()).value, text).to.equal('hunt');
    }
  });

  it('leaves a newer save untouched', async () => {
    const newer = version1.replace('"version": 1', '"version": 2');
    localStorage.setItem(key, newer);
    const hud = await visit();
    await fire('save');
    expect(shown(hud)).to.equal('hunt 0 / 3');
    hud.restart();
    expect(localStorage.getItem(key)).to.equal(newer);
  });

  it('goes on when storage is full', async () => {
    for (let size = 1 << 22, index = 0; size > 0; index++) {
      try {
        localStorage.setItem(index, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
    const hud = await visit();
    await fire('save');
    expect([hud.value, localStorage.getItem(key)]).to.deep.equal(['hunt', null]);
  });
});
