import { screen, waitFor } from '@testing-library/dom';
import { $, dataOf, render } from './support.js';

describe('pickers', () => {
  it('filters and chooses in a combobox', async () => {
    const user =
      await render(`<form><label for="city">City</label><bare-combobox name="city"><input id="city">
      <bare-option value="brn">Bern</bare-option><bare-option value="zrh">Zürich</bare-option></bare-combobox></form>`);
    const input = screen.getByRole('combobox', { name: 'City' });
    await user.type(input, 'zu');
    await waitFor(() => expect(screen.getAllByRole('option')).toHaveLength(1));
    await user.click(screen.getByRole('option', { name: 'Zürich' }));
    expect([dataOf(), input.value]).toEqual(['city=zrh', 'Zürich']);
  });

  it('adds and removes tags in a combobox', async () => {
    const user = await render(
      '<form><bare-combobox name="tag" multiple custom-value><input aria-label="Tags"></bare-combobox></form>',
    );
    await user.type(screen.getByRole('combobox', { name: 'Tags' }), 'a{Enter}b{Enter}c{Enter}{Backspace}');
    expect(dataOf()).toBe('tag=a&tag=b');
  });

  it('types and steps in a number field', async () => {
    const user = await render(
      '<form lang="de"><bare-number-field name="n"><input aria-label="Menge"></bare-number-field></form>',
    );
    const input = screen.getByRole('spinbutton', { name: 'Menge' });
    await user.type(input, '1,1{ArrowUp}');
    await user.click($('bare-number-field').shadowRoot.querySelector('[part=increment]'));
    expect([dataOf(), input.value]).toEqual(['n=3.1', '3,1']);
    await user.type(input, ',5{Tab}');
    expect([dataOf(), $('bare-number-field').validity.badInput]).toEqual(['n=', true]);
  });

  it("moves a range slider's thumbs by key", async () => {
    const user = await render(
      '<form><bare-range-slider name="price" value="20 80" aria-label="Price"></bare-range-slider></form>',
    );
    const { shadowRoot } = screen.getByRole('group', { name: 'Price' });
    shadowRoot.querySelector('[part~=thumb-end]').focus();
    await user.keyboard('{ArrowRight}');
    expect(dataOf()).toBe('price=20&price=81');
  });
});
