import { screen, waitFor } from '@testing-library/dom';
import { $, dataOf, render } from './support.js';

const options = (names) => names.map((name) => `<bare-option>${name}</bare-option>`).join('');
const trees = options(['Ash', 'Birch', 'Cedar']);

describe('lists of options', () => {
  it('chooses in a listbox by click and by key', async () => {
    const user = await render(
      `<form><bare-listbox name="tree" aria-label="Trees" multiple>${trees}</bare-listbox></form>`,
    );
    await user.click(screen.getByRole('option', { name: 'Birch' }));
    expect(screen.getByRole('listbox', { name: 'Trees' })).toHaveFocus();
    await user.keyboard('{Shift>}{ArrowDown}{/Shift}');
    expect(dataOf()).toBe('tree=Birch&tree=Cedar');
  });

  it('chooses several in a select', async () => {
    const user = await render(
      `<form><bare-select name="tree" aria-label="Trees" multiple>${trees}</bare-select></form>`,
    );
    await user.click(screen.getByRole('combobox', { name: 'Trees' }));
    for (const name of ['Cedar', 'Ash']) await user.click(screen.getByRole('option', { name }));
    expect(dataOf()).toBe('tree=Ash&tree=Cedar');
    await waitFor(() => expect($('bare-select').shadowRoot.textContent).toBe('Ash and Cedar'));
  });

  it('moves in a long list', async () => {
    const numbers = options(Array.from({ length: 210 }, (_, index) => index));
    const user = await render(
      `<form><bare-listbox name="n" aria-label="Number">${numbers}</bare-listbox></form>`,
    );
    await user.tab();
    await user.keyboard('{End}');
    expect(dataOf()).toBe('n=209');
  });
});
