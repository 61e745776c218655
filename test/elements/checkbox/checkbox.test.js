import '../../../src/elements/checkbox/checkbox.define.ts';
import { attach, click, expect, mount, press, record, useTheme } from '../../support/index.js';

describe('bare-checkbox', () => {
  useTheme();

  it('is checked from the start if that was set before connection', () => {
    const box = attach(Object.assign(document.createElement('bare-checkbox'), { checked: true }));
    expect([box.hasAttribute('checked'), box.ariaChecked]).to.deep.equal([true, 'true']);
  });

  it('is mixed while indeterminate, and stays so if the app refuses', async () => {
    const { box } = await mount('<bare-checkbox id="box" indeterminate controlled>All</bare-checkbox>');
    await click(box);
    expect(box.ariaChecked).to.equal('mixed');
  });

  it('names click() a virtual reason', async () => {
    const { box } = await mount('<bare-checkbox id="box">One</bare-checkbox>');
    const reasons = record(box, 'valuechange', ({ detail }) => detail.reason);
    box.click();
    expect(reasons).to.deep.equal(['virtual']);
  });

  it('leaves a link in its label alone', async () => {
    const { box, link } = await mount(
      '<bare-checkbox id="box">I accept <a id="link" href="#">the terms</a></bare-checkbox>',
    );
    const clicks = record(link, 'click');
    await click(link);
    link.focus();
    await press('Enter');
    expect([clicks.length, box.checked, box.pressed]).to.deep.equal([2, false, false]);
  });

  it('does not scroll the page on Space', async () => {
    const { box } = await mount(
      '<bare-checkbox id="box">One</bare-checkbox><div style="height: 300vh"></div>',
    );
    const keydowns = record(box, 'keydown', (event) => event);
    box.focus();
    await press(' ');
    expect([box.checked, keydowns[0].defaultPrevented, scrollY]).to.deep.equal([true, true, 0]);
  });
});
