import { readFileSync } from 'node:fs';
import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { QuestLog } from 'bare-elements';
import { $, record, render } from './support.js';

const part = (tag, name) => $(tag).shadowRoot.querySelector(`[part~=${name}]`);

describe('every element', () => {
  it('mounts, moves and leaves without an error', async () => {
    const { modules } = JSON.parse(readFileSync('node_modules/bare-elements/custom-elements.json', 'utf8'));
    const tags = modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName));
    await render(tags.map((tag) => `<${tag}></${tag}>`).join(''));
    const elements = [...document.body.children];
    document.body.append(...elements.toReversed());
    await Promise.all(elements.map((element) => element.updateComplete));
    expect(elements.filter((element) => element.hasUpdated).map(({ localName }) => localName)).toEqual(tags);
  });
});

describe('the other elements', () => {
  for (const mode of ['history', 'hash', 'memory']) {
    it(`routes in ${mode} mode`, async () => {
      window.history.replaceState(null, '', '/');
      const user = await render(`<bare-router mode="${mode}">
        <bare-route name="home" path="/"><a href="${mode === 'hash' ? '#' : ''}/items/7">Sword</a></bare-route>
        <bare-route name="item" path="/items/:id"><template><h1>Item</h1></template></bare-route></bare-router>`);
      await user.click(await screen.findByRole('link'));
      await screen.findByRole('heading', { name: 'Item' });
      expect($('bare-router').current.params).toEqual({ id: '7' });
      expect(screen.queryByRole('link')).toBeNull();
      $('bare-router').back();
      await screen.findByRole('link');
      expect(screen.queryByRole('heading')).toBeNull();
    });
  }

  it('binds data in a scope', async () => {
    const user = await render(`<bare-scope state='{"volume": 30, "name": ""}'><input model="name">
      <bare-slider model="volume"></bare-slider><bare-text template="$[name] is at $[volume]"></bare-text></bare-scope>`);
    await user.type(screen.getByRole('textbox'), 'Ada{Tab}{ArrowRight}');
    expect(await screen.findByText('Ada is at 31')).toBeVisible();
  });

  it('shows one step at a time in the HUD', async () => {
    const user = await render(`<button id="save">Save</button><bare-step-hud advance-delay="0" chime>
      <bare-step on="click" target="#save" anchor="#save">Save your game</bare-step>
      <bare-step>That is all</bare-step></bare-step-hud>`);
    const events = record($('bare-step-hud'), 'finish');
    await waitFor(() => expect(screen.getByText('Save your game')).toBeVisible());
    expect($('bare-step + bare-step')).not.toBeVisible();
    await user.click(screen.getByRole('button', { name: 'Save' }));
    await waitFor(() => expect($('bare-step + bare-step')).toBeVisible());
    await user.keyboard('{Tab}{Enter}');
    await waitFor(() => expect(events).toEqual(['finish']));
  });

  it('lists quests in the journal', async () => {
    await render('<bare-quest-journal></bare-quest-journal>');
    const log = new QuestLog([{ id: 'hunt', title: 'Hunt', steps: [{ description: 'Find the den' }] }]);
    $('bare-quest-journal').log = log;
    log.start('hunt');
    expect(await within($('bare-quest-journal').shadowRoot).findByText('Find the den')).toBeVisible();
  });

  it('shows what is in a scroll area, and passes on its scrolling', async () => {
    await render('<bare-scroll aria-label="Log"><button>Entry</button></bare-scroll>');
    const events = record($('bare-scroll'), 'scroll');
    await waitFor(() => expect($('bare-scroll')).toHaveAttribute('at-top'));
    fireEvent.scroll($('bare-scroll').viewport);
    expect(events).toEqual(['scroll']);
    expect(screen.getByRole('button')).toBeVisible();
  });

  it('moves the focus in a spatial-nav, by the boxes that a test gives', async () => {
    const user = await render(
      '<bare-spatial-nav><button>A</button><button>B</button><button>C</button></bare-spatial-nav>',
    );
    const [a, b, c] = screen.getAllByRole('button');
    for (const [index, button] of [a, c, b].entries())
      button.getBoundingClientRect = () => new DOMRect(0, index * 20, 10, 10);
    await user.click(a);
    await user.keyboard('{ArrowDown}');
    expect(c).toHaveFocus();
  });

  it("shows an image's fallback once it fails", async () => {
    await render(
      '<bare-image src="gone.png" alt="Map" fit="exact"><p slot="fallback">No map</p></bare-image>',
    );
    expect(screen.getByText('No map')).not.toBeVisible();
    fireEvent.error(part('bare-image', 'image'));
    expect(screen.getByText('No map')).toBeVisible();
  });

  it('counts frames', async () => {
    await render('<bare-fps></bare-fps>');
    await waitFor(() => expect($('bare-fps')).toHaveAttribute('level'));
    expect($('bare-fps')).toHaveTextContent(/^\d+$/);
  });

  it('adopts the JSON styles that fetch() gives', async () => {
    const { fetch } = globalThis;
    const chunks = [Uint8Array.from('{"p": {"color": "red"}}', (letter) => letter.charCodeAt(0))];
    const body = { getReader: () => ({ read: async () => ({ value: chunks.shift() }) }) };
    globalThis.fetch = async () => ({ ok: true, body });
    try {
      await render('<bare-styles src="look.json"></bare-styles>');
      await waitFor(() => expect(document.adoptedStyleSheets[0].cssRules[0].selectorText).toBe('p'));
    } finally {
      globalThis.fetch = fetch;
    }
  });
});
