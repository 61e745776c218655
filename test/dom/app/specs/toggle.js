import { screen } from '@testing-library/dom';
import { dataOf, render } from './support.js';

describe('toggles', () => {
  it('stay down alone, and give the form their value', async () => {
    const user = await render('<form><bare-toggle name="mute">Mute</bare-toggle></form>');
    await user.click(screen.getByRole('button', { name: 'Mute', pressed: false }));
    expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('Mute');
    expect(dataOf()).toBe('mute=on');
  });

  it('in a group are walked by arrows and chosen by Space', async () => {
    const user = await render(`<form><bare-toggle-group name="style" aria-label="Style" multiple>
      <bare-toggle value="bold">Bold</bare-toggle><bare-toggle value="italic">Italic</bare-toggle>
      </bare-toggle-group></form>`);
    await user.click(screen.getByRole('button', { name: 'Bold' }));
    await user.keyboard('{ArrowRight}');
    expect(dataOf()).toBe('style=bold');
    await user.keyboard(' ');
    expect(dataOf()).toBe('style=bold&style=italic');
  });
});
