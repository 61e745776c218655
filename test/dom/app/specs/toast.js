import { screen, waitFor, within } from '@testing-library/dom';
import { $, render } from './support.js';

describe('toasts', () => {
  it('shows one, runs its action and removes it', async () => {
    const user = await render('<bare-toaster></bare-toaster>');
    let runs = 0;
    const toast = $('bare-toaster').add('Deleted.', { action: { label: 'Undo', run: () => runs++ } });
    await waitFor(() => expect(screen.getByText('Deleted.')).toBeVisible());
    await user.click(within(toast.shadowRoot).getByRole('button', { name: 'Undo' }));
    await waitFor(() => expect(toast).not.toBeInTheDocument());
    expect(runs).toBe(1);
  });

  it('lets one time out', async () => {
    await render('<bare-toaster></bare-toaster>');
    const toast = $('bare-toaster').add('Saved', { duration: 1 });
    await waitFor(() => expect(toast).not.toBeInTheDocument());
  });
});
