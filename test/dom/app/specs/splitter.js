import { $, record, render } from './support.js';

describe('a splitter', () => {
  it('is moved by keys', async () => {
    const user = await render(`<bare-splitter label="Files" value="30" max="80">
      <p slot="start">Files</p><p slot="end">Text</p></bare-splitter>`);
    const splitter = $('bare-splitter');
    const events = record(splitter, 'change');
    splitter.focus();
    await user.keyboard('{ArrowRight}');
    expect(splitter.value).toBe(31);
    await user.keyboard('{End}');
    expect([splitter.value, events]).toEqual([80, ['change', 'change']]);
  });
});
