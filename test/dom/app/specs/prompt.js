import { $, render } from './support.js';

describe('a prompt', () => {
  it("shows its key, or its pad's button where it has no key", async () => {
    await render('<bare-prompt keyboard="KeyE" gamepad="Pad0"></bare-prompt>');
    const glyph = $('bare-prompt').shadowRoot.querySelector('[part=glyph]');
    expect(glyph).toHaveTextContent('E');
    $('bare-prompt').keyboard = null;
    expect(glyph).toHaveTextContent('A');
  });
});
