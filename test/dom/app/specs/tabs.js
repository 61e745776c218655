import { screen } from '@testing-library/dom';
import { $, render } from './support.js';

describe('tabs', () => {
  it('switch by a click and by an arrow', async () => {
    const user = await render(`<bare-tabs><bare-tab-list aria-label="Settings">
      <bare-tab value="audio">Audio</bare-tab><bare-tab value="video">Video</bare-tab></bare-tab-list>
      <bare-tab-panel value="audio">Music</bare-tab-panel>
      <bare-tab-panel value="video"><template>Quality</template></bare-tab-panel></bare-tabs>`);
    await user.click(screen.getByRole('tab', { name: 'Video', selected: false }));
    expect(screen.getByRole('tabpanel', { name: 'Video' })).toHaveTextContent('Quality');
    await user.keyboard('{ArrowLeft}');
    expect([$('bare-tabs').value, screen.queryByText('Quality')]).toEqual(['audio', null]);
  });
});
