import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'bare-elements';

it('saves the settings', async () => {
  document.body.innerHTML = `<form>
    <bare-checkbox name="music">Music</bare-checkbox>
    <label for="volume">Volume</label> <bare-slider id="volume" name="volume" value="30"></bare-slider>
    <label>Hero <bare-select name="hero"><bare-option>Ada</bare-option><bare-option>Bram</bare-option></bare-select></label>
  </form>`;
  const user = userEvent.setup();

  await user.click(await screen.findByRole('checkbox', { name: 'Music' }));
  screen.getByRole('slider', { name: 'Volume' }).focus();
  await user.keyboard('{ArrowRight}');
  await user.click(screen.getByRole('combobox', { name: 'Hero' }));
  await user.click(screen.getByRole('option', { name: 'Bram' }));

  expect(Object.fromEntries(new FormData(document.forms[0]))).toEqual({
    music: 'on',
    volume: '31',
    hero: 'Bram',
  });
});
