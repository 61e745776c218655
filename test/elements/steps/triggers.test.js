import '../../../src/elements/button/button.define.ts';
import '../../../src/elements/checkbox/checkbox.define.ts';
import '../../../src/elements/dialog/dialog.define.ts';
import '../../../src/elements/slider/slider.define.ts';
import { bridge } from '../../../src/quest/index.ts';
import {
  click,
  expect,
  part,
  press,
  record,
  settled,
  takeWarnings,
  type,
  until,
  useTheme,
} from '../../support/index.js';
import { spokenUpTo } from '../../support/speech.js';
import { fire, mountHud, shown } from './support.js';

describe("a step's trigger", () => {
  useTheme();

  it('drives a tutorial over real controls from start to finish', async () => {
    const { hud, name, more, agree } = await mountHud(
      `<bare-step on="change" target="#name">Type your name</bare-step>
       <bare-step on="change" target="#volume" count="2">Turn it up</bare-step>
       <bare-step on="opened" target="#dialog">Open the dialog</bare-step>
       <bare-step on="change" target="#agree">Agree</bare-step>
       <bare-step on="closed" target="#dialog">Close it</bare-step>`,
      '',
      `<input id="name"><bare-slider id="volume" aria-label="Volume"></bare-slider>
       <bare-button id="more" commandfor="dialog" command="--open">More</bare-button>
       <bare-dialog id="dialog" label="More"><bare-checkbox id="agree">I agree</bare-checkbox></bare-dialog>`,
    );
    const seen = record(hud, 'stepchange finish', () => shown(hud));
    await click(name);
    await type('Al');
    await press('Tab', 'ArrowUp');
    expect(shown(hud)).to.equal('Turn it up 1 / 2');
    await press('ArrowUp');
    await click(more);
    await until(() => hud.value === '3');
    await click(agree);
    await press('Escape');
    await until(() => hud.finished);
    expect(seen).to.deep.equal(['Turn it up 0 / 2', 'Open the dialog', 'Agree', 'Close it', '']);
  });

  it('comes from inside a target that appears late, or is replaced', async () => {
    const { hud, place, other } = await mountHud(
      '<bare-step on="click" target="#save" count="2">Save</bare-step>',
      '',
      '<div id="place"></div><button id="other">Other</button>',
    );
    await click(other);
    for (const text of ['Save 0 / 2', 'Save 1 / 2']) {
      expect(shown(hud)).to.equal(text);
      place.innerHTML = '<button id="save"><b>Save</b></button>';
      place.firstChild.addEventListener('click', (event) => event.stopImmediatePropagation());
      await click(place.querySelector('b'));
    }
    expect(hud.finished).to.equal(true);
  });

  it('is heard on the window, the document and the HUD, also as one event sent again', async () => {
    const { hud } = await mountHud('<bare-step on=" wolf\n bear " count="9">Hunt</bare-step>');
    const event = new Event('wolf');
    for (const target of [window, document, hud, hud]) target.dispatchEvent(event);
    await fire('bear');
    expect(shown(hud)).to.equal('Hunt 5 / 9');
  });

  it('is heard in another shadow root, even if it never leaves that', async () => {
    const { hud, host } = await mountHud(
      '<bare-step on="click" target="#box">Click</bare-step><bare-step on="change" target="#box" count="3">Change</bare-step>',
      '',
      '<div id="host"></div>',
    );
    host.attachShadow({ mode: 'open' }).innerHTML = '<input id="box" type="checkbox">';
    const box = host.shadowRoot.firstChild;
    await click(box);
    await click(box);
    expect(shown(hud)).to.equal('Change 2 / 3');
  });

  for (const mode of ['open', 'closed']) {
    it(`completes one step at most, in a HUD inside a shadow root that is ${mode}`, async () => {
      const { hud, root, go } = await mountHud(
        `<bare-step on="click">A</bare-step><bare-step on="click" target="#go">B</bare-step>
         <bare-step on="ping" target="#go">C</bare-step>`,
        '',
        '<button id="go">Go</button>',
      );
      root.attachShadow({ mode }).append(go, hud);
      await settled();
      await click(go);
      expect(hud.value).to.equal('1');
      await click(go);
      expect(hud.value).to.equal('2');
      go.dispatchEvent(new Event('ping'));
      expect(hud.value).to.equal(null);
    });
  }

  it('counts a click on a label once', async () => {
    const { hud, text, box } = await mountHud(
      '<bare-step on="click" count="9">Click</bare-step>',
      '',
      '<label><input id="box" type="checkbox"><span id="text">Agree</span></label>',
    );
    await click(text);
    expect([box.checked, shown(hud)]).to.deep.equal([true, 'Click 1 / 9']);
    await click(box);
    expect(shown(hud)).to.equal('Click 2 / 9');
  });

  it('is not a click on a disabled control', async () => {
    const { hud, save } = await mountHud(
      '<bare-step on="click" target="#save">Save</bare-step>',
      '',
      '<bare-button id="save" interaction-disabled>Save</bare-button>',
    );
    await click(save);
    expect(hud.value).to.equal('0');
    save.interactionDisabled = false;
    await click(save);
    expect(hud.value).to.equal(null);
  });

  it("is none of the HUD's own events", async () => {
    const { hud } = await mountHud(
      '<bare-step>Hello</bare-step><bare-step on="click pointerup input change valuechange stepchange toggle">Act</bare-step>',
    );
    await click(part(hud, 'acknowledge'));
    await click(part(hud, 'panel'));
    expect(shown(hud)).to.equal('Act');
  });

  it('is not the click that acknowledged the step before', async () => {
    const { hud, ok } = await mountHud(
      '<bare-step>Hello</bare-step><bare-step on="click command">Act</bare-step>',
      '',
      '<bare-button id="ok" commandfor="hud" command="--acknowledge">OK</bare-button>',
    );
    await click(ok);
    expect(hud.value).to.equal('1');
  });

  it('cannot be replaced by an acknowledgement', async () => {
    const { hud, ok } = await mountHud(
      '<bare-step on="wolf">Hunt</bare-step>',
      '',
      '<button id="ok" commandfor="hud" command="--acknowledge">OK</button>',
    );
    await click(ok);
    expect(hud.value).to.equal('0');
  });

  it('may come from a target inside the step', async () => {
    const { hud, go } = await mountHud(
      '<bare-step on="click" target="#go"><button id="go">Go</button></bare-step>',
    );
    await click(go);
    expect(hud.value).to.equal(null);
  });

  it('passes when(), and gives its reason', async () => {
    const { hud, jump } = await mountHud('<bare-step id="jump" on="keydown">Jump</bare-step>');
    const reasons = record(hud, 'valuechange', ({ detail }) => detail.reason);
    jump.when = (event) => event.key === 'j';
    await press('k');
    expect(hud.value).to.equal('0');
    await press('j');
    expect([hud.value, reasons]).to.deep.equal([null, ['keyboard']]);
  });

  it('may come through a bridge', async () => {
    const { hud, bag } = await mountHud(
      '<bare-step on="eat" target="#bag">Eat</bare-step>',
      '',
      '<p id="bag"><i></i></p>',
    );
    bridge(bag, { from: 'use', rules: [{ when: (item) => item.heals, to: 'eat' }] });
    const bubbled = record(document, 'eat');
    bag.firstChild.dispatchEvent(new CustomEvent('use', { bubbles: true, detail: { heals: 1 } }));
    expect([hud.value, bubbled]).to.deep.equal([null, ['eat']]);
  });

  it('is spoken at most ten times on the way to a large count', async () => {
    await mountHud('<bare-step on="coin" count="40">Collect</bare-step>');
    for (let coins = 0; coins < 40; coins++) await fire('coin');
    expect(await spokenUpTo('Done: Collect')).to.have.length(11);
  });

  it('falls back and warns once where its attributes are bad', async () => {
    const { hud } = await mountHud('<bare-step on="go" target="[[" anchor="##" count="few">Go</bare-step>');
    await fire('go');
    expect(hud.finished).to.equal(true);
    expect(takeWarnings()).to.have.members([
      '<bare-step count="few">: expected a number above 0.',
      '<bare-step target="[[">: not a valid selector.',
      '<bare-step anchor="##">: not a valid selector.',
    ]);
  });
});
