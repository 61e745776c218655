import { screen } from '@testing-library/dom';
import { $, render } from './support.js';

describe('an inventory', () => {
  it('chooses a cell, and carries it to the last', async () => {
    const user = await render(`<bare-inventory aria-label="Bag">
      <bare-option value="axe">Axe</bare-option><bare-option value="free" empty></bare-option></bare-inventory>`);
    const moves = [];
    $('bare-inventory').addEventListener('move', ({ detail }) =>
      moves.push([detail.from.value, detail.to.value]),
    );
    await user.click(screen.getByRole('option', { name: 'Axe' }));
    expect($('bare-inventory').value).toBe('axe');
    await user.keyboard(' {End} ');
    expect(moves).toEqual([['axe', 'free']]);
  });
});
