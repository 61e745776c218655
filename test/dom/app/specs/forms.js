import { screen, waitFor } from '@testing-library/dom';
import { $, dataOf, record, render, submissions } from './support.js';

describe('controls', () => {
  it('checks a checkbox and a switch', async () => {
    const user = await render(`<form><bare-checkbox name="map">Map</bare-checkbox>
      <label><bare-switch name="music" value="loud"></bare-switch> Music</label></form>`);
    const events = record($('form'), 'valuechange', 'input', 'change');
    await user.click(screen.getByRole('checkbox', { name: 'Map', checked: false }));
    expect(screen.getByRole('checkbox')).toBeChecked();
    expect(events).toEqual(['valuechange', 'input', 'change']);
    await user.click(screen.getByText('Music'));
    expect(dataOf()).toBe('map=on&music=loud');
    await user.click(screen.getByRole('switch', { name: 'Music' }));
    expect(dataOf()).toBe('map=on');
    await user.keyboard(' ');
    expect(dataOf()).toBe('map=on&music=loud');
  });

  it('chooses a radio by click and by arrow', async () => {
    const user = await render(`<form><label for="mode">Mode</label><bare-radio-group id="mode" name="mode">
      <bare-radio value="easy">Easy</bare-radio><bare-radio value="hard">Hard</bare-radio></bare-radio-group></form>`);
    await user.click(screen.getByRole('radio', { name: 'Easy' }));
    expect(dataOf()).toBe('mode=easy');
    await user.keyboard('{ArrowDown}');
    expect(screen.getByRole('radiogroup', { name: 'Mode' }).value).toBe('hard');
    expect(screen.getByRole('radio', { name: 'Hard' })).toHaveFocus();
    expect(dataOf()).toBe('mode=hard');
  });

  it('tabs to a labelled slider, and steps it', async () => {
    const user = await render(`<form><label for="volume">Volume</label>
      <bare-slider id="volume" name="volume" value="30"></bare-slider></form>`);
    await user.tab();
    await user.keyboard('{ArrowRight}');
    expect(screen.getByRole('slider', { name: 'Volume', value: { now: 31 } })).toHaveFocus();
    expect([...screen.getByLabelText('Volume').labels]).toEqual([$('label')]);
    expect(dataOf()).toBe('volume=31');
  });

  it('chooses in a select, whose options are found only while it is open', async () => {
    const user = await render(`<form><label>Hero <bare-select name="hero"><bare-option>Ada</bare-option>
      <bare-option>Bram</bare-option><bare-option>Cleo</bare-option></bare-select></label></form>`);
    expect(screen.queryByRole('option')).toBeNull();
    await user.click(screen.getByRole('combobox', { name: 'Hero' }));
    await user.click(screen.getByRole('option', { name: 'Bram' }));
    expect(dataOf()).toBe('hero=Bram');
    expect(screen.queryByRole('option')).toBeNull();
    expect(screen.getByRole('combobox', { expanded: false })).toHaveFocus();
    await user.keyboard('c{Enter}');
    expect(dataOf()).toBe('hero=Cleo');
  });

  it('takes a click on a slider for one at its minimum', async () => {
    const user = await render('<bare-slider min="5" value="30"></bare-slider>');
    await user.click(screen.getByRole('slider'));
    expect($('bare-slider').value).toBe(5);
  });

  it('shows progress', async () => {
    await render('<label>Loading <bare-progress value="10"></bare-progress></label>');
    expect(screen.getByRole('progressbar', { name: /^Loading/ })).toHaveAttribute('aria-valuenow', '10');
  });

  it('works when made by script or from a template', async () => {
    const user = await render(`<form></form><template><bare-radio-group name="mode" value="b">
      <bare-radio value="a">A</bare-radio><bare-radio value="b">B</bare-radio></bare-radio-group></template>`);
    const slider = Object.assign(document.createElement('bare-slider'), { name: 'volume', value: 7 });
    $('form').append(slider, $('template').content.cloneNode(true));
    expect(dataOf()).toBe('volume=7&mode=b');
    await user.click(screen.getByRole('radio', { name: 'A' }));
    expect(dataOf()).toBe('volume=7&mode=a');
  });
});

describe('forms', () => {
  it('lists custom and native controls in order', async () => {
    await render(`<bare-switch form="f" name="a" checked></bare-switch><form id="f"><input name="b" value="1">
      <input type="checkbox" name="c" value="no"><bare-checkbox name="c" checked></bare-checkbox>
      <input type="checkbox" name="c" value="yes" checked><select name="d"><option>x</option></select>
      <textarea name="e">t</textarea><button name="f" value="g"></button></form>`);
    expect(dataOf()).toBe('a=on&b=1&c=on&c=yes&d=x&e=t');
    expect($('form').elements).toHaveLength(8);
    expect($('form').elements.a).toBe($('bare-switch'));
    expect($('form').elements.namedItem('b')).toBe($('input'));
    expect($('bare-switch').form).toBe($('form'));
  });

  it('submits once for a click, for Enter on the button, and for Enter in a field', async () => {
    const user = await render(`<form><input name="hero" aria-label="Hero"><input aria-label="Guild">
      <bare-button type="submit" name="do" value="save">Save</bare-button></form>`);
    const sent = submissions();
    const values = [];
    $('form').addEventListener('submit', (event) => values.push(event.submitter.value));
    await user.click(screen.getByRole('button', { name: 'Save' }));
    await user.keyboard('{Enter}');
    await user.type(screen.getByLabelText('Hero'), 'Ada{Enter}');
    expect(sent).toEqual(['hero=&do=save', 'hero=&do=save', 'hero=Ada&do=save']);
    expect(values).toEqual(['save', 'save', 'save']);
  });

  for (const tag of ['bare-button', 'button']) {
    it(`blocks the submit of a ${tag} while a control is invalid`, async () => {
      const user = await render(`<form><bare-checkbox name="terms" required>Terms</bare-checkbox>
        <${tag} type="submit">Save</${tag}><${tag} type="submit" formnovalidate>Draft</${tag}></form>`);
      const terms = screen.getByRole('checkbox');
      const [sent, events] = [submissions(), record(terms, 'invalid')];
      await user.click(screen.getByRole('button', { name: 'Save' }));
      expect([sent, events]).toEqual([[], ['invalid']]);
      expect(terms).toHaveFocus();
      expect(terms.validity.valueMissing).toBe(true);
      expect($('form').checkValidity()).toBe(false);
      expect($('form :invalid')).toBe(terms);
      await user.click(screen.getByRole('button', { name: 'Draft' }));
      await user.click(terms);
      await user.click(screen.getByRole('button', { name: 'Save' }));
      expect(sent).toEqual(['', 'terms=on']);
    });

    it(`resets by a ${tag}, unless that is cancelled`, async () => {
      const user = await render(`<form><bare-switch name="music" checked>Music</bare-switch>
        <${tag} type="reset">Reset</${tag}></form>`);
      await user.click(screen.getByRole('switch'));
      $('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
      await user.click(screen.getByRole('button'));
      expect(dataOf()).toBe('');
      await user.click(screen.getByRole('button'));
      expect(dataOf()).toBe('music=on');
    });
  }

  it('takes a custom error', async () => {
    await render('<form><bare-slider></bare-slider></form>');
    $('bare-slider').setCustomValidity('Too loud');
    expect([$('form').reportValidity(), $('bare-slider').validationMessage]).toEqual([false, 'Too loud']);
    $('bare-slider').setCustomValidity('');
    expect($('form').reportValidity()).toBe(true);
  });

  it('obeys a disabled fieldset, except in its legend', async () => {
    const user =
      await render(`<form><fieldset disabled><legend><bare-switch name="all" checked></bare-switch></legend>
      <bare-checkbox name="map" checked>Map</bare-checkbox><bare-checkbox required>Terms</bare-checkbox>
      <input name="hero" value="Ada"></fieldset></form>`);
    const map = screen.getByRole('checkbox', { name: 'Map' });
    await user.click(map);
    expect(map).toBeChecked();
    expect(map).toHaveAttribute('aria-disabled', 'true');
    expect([dataOf(), $('form').checkValidity()]).toEqual(['all=on', true]);
    $('fieldset').disabled = false;
    expect(map).not.toHaveAttribute('aria-disabled');
    expect([dataOf(), $('form').checkValidity()]).toEqual(['all=on&map=on&hero=Ada', false]);
    $('fieldset').setAttribute('disabled', '');
    expect(map).toHaveAttribute('aria-disabled', 'true');
  });

  it("shows a field's error after a blocked submit, until it is put right", async () => {
    const user = await render(`<form><bare-field><label>Name</label><input required>
      <span slot="description">Your hero</span><span slot="error">Needed</span></bare-field><button>Save</button></form>`);
    const input = screen.getByRole('textbox', { name: 'Name', description: 'Your hero' });
    expect(screen.getByText('Needed')).not.toBeVisible();
    await user.click(screen.getByRole('button'));
    await waitFor(() => expect(input).toHaveAccessibleDescription('Your hero Needed'));
    expect(screen.getByText('Needed')).toBeVisible();
    await user.type(input, 'Ada');
    await waitFor(() => expect(input).toHaveAccessibleDescription('Your hero'));
  });
});
