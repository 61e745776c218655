import { screen } from '@testing-library/dom';
import { render } from './support.js';

const button = (name) => screen.getByRole('button', { name });

describe('a toolbar', () => {
  it('is one tab stop, within which the arrows move', async () => {
    const user = await render(`<bare-toolbar aria-label="Edit">
      <button>Cut</button><bare-toggle>Bold</bare-toggle><bare-button>Undo</bare-button>
      </bare-toolbar><button>Send</button>`);
    await user.tab();
    expect(screen.getByRole('toolbar', { name: 'Edit' })).toContainElement(document.activeElement);
    await user.keyboard('{ArrowRight}');
    expect(button('Bold')).toHaveFocus();
    await user.tab();
    expect(button('Send')).toHaveFocus();
  });
});
