import '../../../src/elements/steps/quest-journal.define.ts';
import { QuestLog } from '../../../src/quest/index.ts';
import { attach, expect, expectAxeClean, mount, part, settled, useTheme } from '../../support/index.js';

const quests = await (await fetch(new URL('../../quest/fixtures/quests.json', import.meta.url))).text();

const texts = (journal, name) =>
  [...journal.shadowRoot.querySelectorAll(`[part~=${name}]`)].map((node) => node.textContent);

describe('bare-quest-journal', () => {
  useTheme();

  async function setUp(attributes = '', definitions = quests) {
    const { journal } = await mount(
      `<bare-quest-journal id="journal" ${attributes}><p slot="empty">None</p></bare-quest-journal>`,
    );
    journal.log = new QuestLog(definitions);
    return { journal, log: journal.log };
  }

  it('lists steps in the order of play, and upcoming ones only on request', async () => {
    const { journal, log } = await setUp();
    log.start('mill');
    await settled();
    expect(texts(journal, 'step')).to.deep.equal(['Ask the miller']);
    log.advance('mill');
    log.notify({ type: 'kill', target: 'rat' });
    journal.showUpcoming = true;
    await settled();
    expect(['done', 'current', 'upcoming'].map((kind) => texts(journal, `step-${kind}`))).to.deep.equal([
      ['Ask the miller'],
      ['Chase four rats 1 / 4'],
      ['Tell the baker'],
    ]);
    expect(part(journal, 'step-current').ariaCurrent).to.equal('step');
    log.advance('mill');
    log.advance('mill');
    await settled();
    expect(texts(journal, 'step-done')).to.have.length(3);
  });

  it('shows its empty slot, then active and completed quests under replaceable headings', async () => {
    const { journal, log } = await setUp(
      'active-text="En cours" completed-text="Finies" heading-level="3" count-text="{progress} sur {count}"',
    );
    await settled();
    expect(journal.firstChild.checkVisibility()).to.equal(true);
    for (const id of ['mill', 'camp']) log.start(id);
    log.complete('mill');
    await settled();
    expect(journal.firstChild.checkVisibility()).to.equal(false);
    expect(texts(journal, 'heading')).to.deep.equal(['En cours', 'Finies']);
    expect(texts(journal, 'name')).to.deep.equal(['Make Camp', 'Flour for the Baker']);
    expect(texts(journal, 'count')).to.deep.equal(['0 sur 2']);
    expect(['heading', 'name'].map((name) => part(journal, name).ariaLevel)).to.deep.equal(['3', '4']);
    await expectAxeClean(journal);
  });

  it('renders text as text', async () => {
    const { journal, log } = await setUp('', {
      q: { name: '<b>Q</b>', steps: [{ description: '<i>S</i>' }] },
    });
    await settled(log.start('q'));
    expect([...texts(journal, 'name'), ...texts(journal, 'step')]).to.deep.equal(['<b>Q</b>', '<i>S</i>']);
  });

  it('stops following when removed, catches up when put back, and takes another log', async () => {
    const { journal, log } = await setUp();
    await settled();
    journal.remove();
    await settled(log.start('camp'));
    expect(texts(journal, 'name')).to.deep.equal([]);
    await settled(attach(journal));
    expect(texts(journal, 'name')).to.deep.equal(['Make Camp']);
    journal.log = null;
    await settled();
    expect(texts(journal, 'name')).to.deep.equal([]);
  });
});
