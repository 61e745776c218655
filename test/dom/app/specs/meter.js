import { screen } from '@testing-library/dom';
import { render } from './support.js';

describe('a meter', () => {
  it('has its name, value and level', async () => {
    await render(
      '<label>Health <bare-meter value="20" low="25" high="50" optimum="100"></bare-meter></label>',
    );
    expect(await screen.findByRole('meter', { name: /Health/, value: { now: 20 } })).toHaveAttribute(
      'level',
      'poor',
    );
  });
});
