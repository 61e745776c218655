import { QuestLog, setTexts } from '../../src/index.ts';
import { attach, expect, mount, part, settled, takeWarnings } from '../support/index.js';
import { spokenUpTo } from '../support/speech.js';

const hunt = '<bare-step on="wolf" count="3">Hunt</bare-step><bare-step>Rest</bare-step>';
const wolf = () => document.body.dispatchEvent(new Event('wolf', { bubbles: true }));

describe('setTexts()', () => {
  afterEach(() => setTexts(null));

  const shownBy = (hud) => [
    part(hud, 'panel').getAttribute('aria-label'),
    part(hud, 'count').textContent,
    part(hud, 'acknowledge').textContent,
  ];

  it('changes what is shown already, adds to earlier calls, and restores one text or all', async () => {
    const { hud } = await mount(`<bare-step-hud id="hud">${hunt}</bare-step-hud>`);
    setTexts({ stepLabel: 'Schritt', stepAcknowledge: 'Gut' });
    setTexts({ stepCount: (progress, count) => `${progress} von ${count}` });
    await settled();
    expect(shownBy(hud)).to.deep.equal(['Schritt', '0 von 3', 'Gut']);
    setTexts({ stepLabel: undefined });
    await settled();
    expect(shownBy(hud)).to.deep.equal(['Current step', '0 von 3', 'Gut']);
    setTexts(null);
    await settled();
    expect(shownBy(hud)).to.deep.equal(['Current step', '0 / 3', 'Got it']);
  });

  it('leaves the first word to an attribute', async () => {
    setTexts({ stepLabel: 'Schritt', stepAcknowledge: 'Gut', stepCount: 'Noch nicht' });
    const { hud } = await mount(
      `<bare-step-hud id="hud" label="Task" acknowledge-text="OK" count-text="{count}!">${hunt}</bare-step-hud>`,
    );
    expect(shownBy(hud)).to.deep.equal(['Task', '3!', 'OK']);
    hud.countText = null;
    await settled();
    expect(shownBy(hud)).to.deep.equal(['Task', 'Noch nicht', 'OK']);
  });

  it('speaks plurals, and the English where a function returns nothing', async () => {
    const plurals = new Intl.PluralRules('pl');
    setTexts({
      stepCount: (progress) => ({ few: `${progress} wilki` })[plurals.select(progress)],
      stepDone: (step) => `Gotowe: ${step}`,
    });
    await mount(`<bare-step-hud>${hunt}</bare-step-hud>`);
    for (const message of ['1 / 3', '2 wilki', 'Gotowe: Hunt']) {
      wolf();
      await spokenUpTo(message);
    }
  });

  it('reaches a journal that was out of the page meanwhile', async () => {
    const { journal } = await mount('<bare-quest-journal id="journal"></bare-quest-journal>');
    journal.log = new QuestLog([{ id: 'a', name: 'A', steps: [{ description: 'Go' }] }]);
    journal.log.start('a');
    await settled();
    journal.remove();
    setTexts({ questsActive: 'Offen' });
    attach(journal);
    await settled();
    expect(part(journal, 'heading').textContent).to.equal('Offen');
  });

  it('replaces the message for a missing value, also the one that a field shows', async () => {
    const { form, field, box, radios, select } = await mount(`<form id="form">
      <bare-field id="field"><bare-checkbox id="box" required>Agree</bare-checkbox></bare-field>
      <bare-radio-group id="radios" required><bare-radio>A</bare-radio></bare-radio-group>
      <bare-select id="select" required placeholder="Choose"></bare-select></form>`);
    const messages = () => [box, radios, select].map(({ validationMessage }) => validationMessage);
    const browsers = messages();
    form.reportValidity();
    await settled();
    setTexts({ valueMissing: (kind) => `Fehlt: ${kind}` });
    await settled();
    expect(messages()).to.deep.equal(['Fehlt: checkbox', 'Fehlt: radio', 'Fehlt: select']);
    expect(field.textContent).to.equal('AgreeFehlt: checkbox');
    // With an empty message, a control would count as valid.
    setTexts({ valueMissing: '' });
    await settled();
    expect(messages()).to.deep.equal(browsers);
  });

  it('refuses bad input whole', async () => {
    const { hud } = await mount(`<bare-step-hud id="hud">${hunt}</bare-step-hud>`);
    for (const [texts, cause] of [
      [undefined, 'expects an object'],
      ['de', 'expects an object'],
      [[], 'expects an object'],
      [new Map(), 'expects an object'],
      [Promise.resolve({}), 'expects an object'],
      [{ stepLabel: 'Schritt', stepLable: 'x' }, 'no text "stepLable"'],
      [{ stepLabel: 'Schritt', toString: 'x' }, 'no text "toString"'],
      [{ stepLabel: 'Schritt', stepCount: 3 }, '"stepCount" must be a string or a function.'],
      [{ stepLabel: () => 'Schritt' }, '"stepLabel" must be a string.'],
    ])
      expect(() => setTexts(texts)).to.throw(TypeError, cause);
    setTexts({});
    await settled();
    expect(shownBy(hud)).to.deep.equal(['Current step', '0 / 3', 'Got it']);
  });

  for (const [fault, stepCount] of Object.entries({
    throws: (done) => done.no.such,
    'gives a number': () => 1,
  })) {
    it(`warns once of a function that ${fault}, and shows the English`, async () => {
      setTexts({ stepCount });
      const { hud } = await mount(`<bare-step-hud id="hud">${hunt}</bare-step-hud>`);
      wolf();
      await settled();
      expect(part(hud, 'count').textContent).to.equal('1 / 3');
      expect(takeWarnings()).to.have.lengthOf(1);
    });
  }
});
