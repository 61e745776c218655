import { screen } from '@testing-library/dom';
import { $, dataOf, render } from './support.js';

describe('a checkbox group', () => {
  it('gives the form its values, counts them, and checks all', async () => {
    const user = await render(`<form><bare-checkbox-group name="by" aria-label="Alerts" min="2">
      <bare-checkbox all>All</bare-checkbox>
      <bare-checkbox value="mail">Mail</bare-checkbox><bare-checkbox value="push">Push</bare-checkbox>
      </bare-checkbox-group></form>`);
    await user.click(screen.getByRole('checkbox', { name: 'Push' }));
    expect(screen.getByRole('checkbox', { name: 'All' })).toBePartiallyChecked();
    expect([dataOf(), $('bare-checkbox-group').validity.rangeUnderflow]).toEqual(['by=push', true]);
    await user.click(screen.getByRole('checkbox', { name: 'All' }));
    expect([dataOf(), $('form').checkValidity()]).toEqual(['by=mail&by=push', true]);
  });
});
