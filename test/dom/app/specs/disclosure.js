import { screen } from '@testing-library/dom';
import { render } from './support.js';

describe('a disclosure', () => {
  it('opens by a click on its summary, and closes the other of its name', async () => {
    const user =
      await render(`<bare-disclosure name="faq" open><span slot="summary">Saves</span>Here</bare-disclosure>
      <bare-disclosure name="faq"><span slot="summary">Pads</span>Any</bare-disclosure>`);
    await user.click(screen.getByText('Pads'));
    expect([...document.body.children].map(({ open }) => open)).toEqual([false, true]);
  });
});
