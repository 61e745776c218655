import { screen } from '@testing-library/dom';
import { dataOf, render } from './support.js';

describe('a key binding', () => {
  it('listens after a click, and takes the next key', async () => {
    const user = await render(
      '<form><label>Jump <bare-key-binding name="jump" value="Space"></bare-key-binding></label></form>',
    );
    const binding = await screen.findByRole('button', { name: 'Jump' });
    await user.click(binding);
    expect(binding).toHaveAttribute('listening');
    await user.keyboard('[KeyW]');
    expect(binding).not.toHaveAttribute('listening');
    expect(dataOf()).toBe('jump=KeyW');
  });
});
