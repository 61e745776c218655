import { screen } from '@testing-library/dom';
import { dataOf, render } from './support.js';

describe('an option stepper', () => {
  it('steps by key, and says its option', async () => {
    const user = await render(`<form><bare-option-stepper name="level" aria-label="Level">
      <bare-option value="low">Low</bare-option><bare-option value="high">High</bare-option></bare-option-stepper></form>`);
    await user.tab();
    await user.keyboard('{ArrowRight}');
    expect(screen.getByRole('slider', { name: 'Level', value: { text: 'High' } })).toHaveFocus();
    expect(dataOf()).toBe('level=high');
  });
});
