import { screen } from '@testing-library/dom';
import { $, dataOf, record, render } from './support.js';

const markup = `<form><bare-tree name="file" aria-label="Files">
  <bare-tree-item value="maps">Maps<bare-tree-item value="marsh">Marsh</bare-tree-item></bare-tree-item>
  <bare-tree-item value="notes">Notes</bare-tree-item></bare-tree></form>`;

describe('a tree', () => {
  it('is opened, walked and chosen from by keys', async () => {
    const user = await render(markup);
    const events = record($('bare-tree'), 'change', 'action');
    await user.tab();
    await user.keyboard('{ArrowRight}{ArrowDown}{Enter}');
    expect(screen.getByRole('treeitem', { expanded: true }).value).toBe('maps');
    expect(screen.getByRole('treeitem', { name: 'Marsh', selected: true })).toHaveFocus();
    expect([dataOf(), events]).toEqual(['file=marsh', ['change', 'action']]);
  });

  it('chooses the item that is clicked, and not the branch above it', async () => {
    const user = await render(markup.replace('value="maps"', 'value="maps" open'));
    await user.click(screen.getByRole('treeitem', { name: 'Marsh' }));
    expect(dataOf()).toBe('file=marsh');
    await user.click(screen.getByText('Maps'));
    expect(dataOf()).toBe('file=maps');
  });
});
