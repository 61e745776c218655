// What an app's own components do to ours: slotted text, icons, and ties across shadow roots.

import '../../src/index.ts';
import {
  accessibleNodes,
  click,
  devtools,
  entries,
  expect,
  expectFocus,
  itWithDevtools,
  mount,
  part,
  press,
  record,
  settled,
  type,
  until,
  useTheme,
  wrap,
} from '../support/index.js';

const shown = (select) => part(select, 'value').textContent;
const icon = '<span aria-hidden="true">eco</span>';

async function component(light, shadow) {
  const page = await mount(`<form id="form"><div id="host">${light}</div></form>`);
  return { ...page, ...(await wrap(page.host, shadow)) };
}

describe("an item's text", () => {
  it('comes through a slot, and follows what the slot holds', async () => {
    const { host, select } = await component(
      'Bean',
      '<bare-select id="select"><bare-option value="bean"><slot></slot></bare-option></bare-select>',
    );
    expect(shown(select)).to.equal('Bean');
    for (const [change, text] of [
      [() => (host.firstChild.data = 'Pea'), 'Pea'],
      [() => (host.innerHTML = '<b>Corn</b>'), 'Corn'],
      [() => (host.firstChild.firstChild.data = 'Rye'), 'Rye'],
    ]) {
      change();
      await until(() => shown(select) === text);
    }
  });

  it('comes from the shadow root of a child, without its styles', async () => {
    const { select, name } = await mount(
      '<bare-select id="select" value="Bean"><bare-option><span id="name"></span></bare-option></bare-select>',
    );
    const { shadow } = await wrap(name, '<style>b { color: red }</style>Bean');
    // Nothing reports a new shadow root, but a component has one from its connection on.
    select.append(select.firstChild);
    await until(() => shown(select) === 'Bean');
    select.firstChild.value = 'Bean';
    shadow.lastChild.data = 'Pea';
    await until(() => shown(select) === 'Pea');
  });

  it("is a menu item's value", async () => {
    const { menu, host } = await mount('<bare-menu id="menu"><div id="host">Save</div></bare-menu>');
    await wrap(host, `<bare-menu-item>${icon} <slot></slot></bare-menu-item>`);
    const actions = record(menu, 'action', ({ detail }) => detail.value);
    menu.show();
    await press('Enter');
    expect(actions).to.deep.equal(['Save']);
  });

  it('has no icon in it, shown or sent', async () => {
    const { form, select } = await mount(
      `<form id="form"><bare-select id="select" name="s"><bare-option>${icon} Bean</bare-option></bare-select></form>`,
    );
    expect([shown(select), entries(form)]).to.deep.equal(['Bean', ['s=Bean']]);
  });

  for (const tag of ['bare-select', 'bare-radio-group']) {
    it(`nor has the label around a ${tag}`, async () => {
      const item = tag === 'bare-select' ? 'bare-option' : 'bare-radio';
      const { control } = await mount(
        `<label>${icon} Crop <${tag} id="control"><${item}>Crop</${item}></${tag}></label>`,
      );
      expect(control.ariaLabel).to.equal('Crop');
    });
  }

  it("nor the name of a select's list", async () => {
    const { select } = await mount(
      `<label for="select">${icon} Crop</label><bare-select id="select" open><bare-option>Bean</bare-option></bare-select>`,
    );
    expect(part(select, 'listbox').ariaLabel).to.equal('Crop');
  });
});

describe("a select's value", () => {
  const ways = {
    'gets its text later': (option) => (option.textContent = 'Corn'),
    'has its text changed in place': (option) => (option.firstChild.data = 'Corn'),
    'gets a value': (option) => (option.value = 'Corn'),
    'has what is not its text hidden': (option) => {
      option.innerHTML = '<i>eco</i>Corn';
      return settled().then(() => (option.firstChild.ariaHidden = 'true'));
    },
  };
  for (const [way, change] of Object.entries(ways)) {
    it(`applies to a replaced option that ${way}`, async () => {
      const { form, select } = await mount(
        '<form id="form"><bare-select id="select" name="s" value="Corn"><bare-option>Corn</bare-option></bare-select></form>',
      );
      select.innerHTML = '<bare-option> </bare-option>';
      await settled();
      expect(select.value).to.equal(null);
      await change(select.firstChild);
      await settled();
      expect([select.value, entries(form), select.firstChild.checked]).to.deep.equal([
        'Corn',
        ['s=Corn'],
        true,
      ]);
      expect(shown(select)).to.equal(select.firstChild.label);
    });
  }

  it('goes to another option when the texts change places', async () => {
    const { select } = await mount(
      '<bare-select id="select" value="Corn"><bare-option>Corn</bare-option><bare-option>Rye</bare-option></bare-select>',
    );
    select.firstChild.firstChild.data = 'Rye';
    select.lastChild.firstChild.data = 'Corn';
    await settled();
    expect([...select.children].map(({ checked }) => checked)).to.deep.equal([false, true]);
  });
});

describe('ties across a shadow root', () => {
  const options = '<bare-option>Bean</bare-option><bare-option>Corn</bare-option>';

  itWithDevtools('a slotted option is the active descendant', async () => {
    const { select } = await component(
      options,
      '<bare-select id="select" aria-label="Crop"><slot></slot></bare-select>',
    );
    select.focus();
    await press('Enter', 'ArrowDown');
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const { properties } = nodes.find(({ role }) => role?.value === 'combobox');
    const [active] = properties.find(({ name }) => name === 'activedescendant').value.relatedNodes;
    expect(nodes.find((node) => node.backendDOMNodeId === active.backendDOMNodeId).name.value).to.equal(
      'Corn',
    );
  });

  it("an option in a component's shadow root, which no reference reaches, is read out", async () => {
    const { select } = await mount('<bare-select id="select"><div>Bean</div><div>Corn</div></bare-select>');
    for (const host of select.children) await wrap(host, '<bare-option><slot></slot></bare-option>');
    select.focus();
    await press('Enter', 'ArrowDown');
    await until(() => document.querySelector('[aria-live]')?.textContent.endsWith('Corn'));
  });

  it('radio items in components of their own form one set', async () => {
    const { menu } = await mount(
      '<bare-menu id="menu"><div></div><div></div><p><span></span></p></bare-menu>',
    );
    const items = [];
    for (const host of menu.querySelectorAll('div, span'))
      items.push((await wrap(host, '<bare-menu-item id="item" type="radio">Item</bare-menu-item>')).item);
    for (const item of items) item.checked = true;
    expect(items.map(({ checked }) => checked)).to.deep.equal([false, true, true]);
  });

  it('a submenu that comes through a slot opens from its item', async () => {
    const { menu, host, child } = await mount(
      '<bare-menu id="menu"><div id="host">Load<bare-menu><bare-menu-item id="child">One</bare-menu-item></bare-menu></div></bare-menu>',
    );
    await wrap(host, '<bare-menu-item><slot></slot></bare-menu-item>');
    menu.show();
    await press('ArrowRight');
    expectFocus(child);
  });

  it('a HUD shows steps that are slotted late', async () => {
    const { hud, step } = await component(
      '<bare-step id="step" name="jump">Jump</bare-step>',
      '<bare-step-hud id="hud"></bare-step-hud>',
    );
    hud.append(document.createElement('slot'));
    await until(() => step.active);
    expect(hud.value).to.equal('jump');
  });

  const texts = `<label id="label">${icon} Name</label><span slot="description">In full</span>`;
  const input = '<input id="input" required>';
  const fields = {
    'a slotted input': () => component(input, `<bare-field id="field">${texts}<slot></slot></bare-field>`),
    'a slotted label': () =>
      component(
        '<label id="label">Name</label>',
        `<bare-field id="field"><slot></slot>${input}<span slot="description">In full</span></bare-field>`,
      ),
    async 'an input inside a component that is defined late'() {
      const tag = `x-input-${crypto.randomUUID()}`;
      const page = await mount(`<bare-field id="field">${texts}<${tag} id="host"></${tag}></bare-field>`);
      customElements.define(
        tag,
        class extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML = input;
          }
        },
      );
      await settled();
      return { ...page, input: page.host.shadowRoot.firstChild };
    },
    async 'an input that is slotted late'() {
      const page = await component('', `<bare-field id="field">${texts}<slot></slot></bare-field>`);
      page.host.innerHTML = input;
      await settled();
      return { ...page, input: page.host.firstChild };
    },
  };
  for (const [title, arrange] of Object.entries(fields)) {
    it(`a field follows ${title}`, async () => {
      const { field, label, input } = await arrange();
      const states = async () => (
        await settled(),
        ['focused', 'filled', 'touched', 'invalid'].filter((name) => field[name])
      );
      await click(label);
      expectFocus(input);
      expect(await states()).to.deep.equal(['focused']);
      await type('a');
      expect(await states()).to.deep.equal(['focused', 'filled']);
      await press('Backspace');
      input.blur();
      expect([await states(), input.ariaInvalid]).to.deep.equal([['touched', 'invalid'], 'true']);
      input.required = false;
      expect(await states()).to.deep.equal(['touched']);
    });

    itWithDevtools(`a field names and describes ${title}`, async () => {
      const { label, input } = await arrange();
      expect((await accessibleNodes('textbox'))[0]).to.include({ name: 'Name', description: 'In full' });
      label.lastChild.data = 'Alias';
      input.focus();
      input.blur();
      await settled();
      expect((await accessibleNodes('textbox'))[0]).to.include({
        name: 'Alias',
        description: `In full ${input.validationMessage}`,
      });
    });
  }

  it("a field hears the form of a slotted input, keeps the author's name, and lets go", async () => {
    const { form, field, input } = await component(
      '<input id="input" aria-label="Mine" required>',
      `<bare-field id="field">${texts}<slot></slot></bare-field>`,
    );
    form.reportValidity();
    await until(() => field.invalid);
    form.reset();
    await until(() => !field.touched);
    form.append(input);
    await settled();
    expect(input.getAttributeNames().filter((name) => name.startsWith('aria-'))).to.deep.equal([
      'aria-label',
    ]);
    expect(input.ariaLabel).to.equal('Mine');
  });
});

describe("slots for the app's own content", () => {
  useTheme();
  const mark = (slot) => `<b id="mark" slot="${slot}" style="display: block; width: 6px; height: 6px"></b>`;
  const liesIn = (inner, outer) => {
    const [a, b] = [inner, outer].map((element) => element.getBoundingClientRect());
    return a.width > 0 && a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
  };

  for (const [tag, slot, name] of [
    ['checkbox', 'indicator', 'indicator'],
    ['switch', 'indicator', 'indicator'],
    ['radio', 'indicator', 'indicator'],
    ['slider', 'thumb', 'thumb'],
    ['slider', 'track', 'track'],
    ['progress', '', 'track'],
    ['select', 'value', 'value'],
    ['select', 'indicator', 'trigger'],
  ]) {
    it(`a ${tag} shows its ${slot || 'default'} slot in the part ${name}, also when filled late`, async () => {
      const { control } = await mount(`<bare-${tag} id="control" value="25"></bare-${tag}>`);
      control.innerHTML = mark(slot);
      expect(liesIn(control.firstChild, part(control, name))).to.equal(true);
      if (/slider|progress/.test(tag))
        expect(getComputedStyle(control.firstChild).getPropertyValue('--fraction')).to.equal('0.25');
    });
  }

  it("a select's value slot replaces its text", async () => {
    const { select, mark } = await mount(
      '<bare-select id="select"><b id="mark" slot="value">Mine</b><bare-option>Bean</bare-option></bare-select>',
    );
    const text = new Range();
    text.selectNodeContents(part(select, 'value'));
    expect([text.getClientRects().length, mark.checkVisibility()]).to.deep.equal([0, true]);
  });

  it("a wrapper's slot with nothing in it leaves a select its text, and a field its message", async () => {
    const { host, select, input, field } = await component(
      '',
      `<bare-select id="select"><slot name="value" slot="value"></slot><bare-option>Bean</bare-option></bare-select>
      <bare-field id="field"><input id="input" required><slot name="error" slot="error"></slot></bare-field>`,
    );
    const showsOwnText = () => part(select, 'value').assignedNodes().length === 0;
    const message = () => field.querySelector('[slot=bare-message]');
    input.focus();
    input.blur();
    await until(() => showsOwnText() && message()?.checkVisibility());
    host.innerHTML = '<b slot="value">Mine</b><b slot="error">Wrong</b>';
    await until(() => !showsOwnText() && !message());
    host.replaceChildren();
    await until(() => showsOwnText() && message()?.checkVisibility());
  });

  it('a press on what is in the thumb grabs the thumb', async () => {
    const { slider, wide } = await mount(
      '<bare-slider id="slider" value="50"><b id="wide" slot="thumb" style="position: absolute; left: 20px; width: 30px; height: 9px"></b></bare-slider>',
    );
    await click(wide);
    expect(slider.value).to.equal(50);
  });

  it("the theme's own mark and arrow give way", async () => {
    const { box, select } = await mount(
      `<bare-checkbox id="box" checked>${mark('indicator')}</bare-checkbox><bare-select id="select">${mark('indicator')}</bare-select>`,
    );
    expect(getComputedStyle(part(box, 'indicator')).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    expect(getComputedStyle(part(select, 'trigger'), '::after').display).to.equal('none');
  });
});

describe("a control's own content, inside a label", () => {
  for (const [role, markup] of [
    ['progressbar', '<bare-progress value="40">40%</bare-progress>'],
    ['meter', '<bare-meter value="40">40 of 100</bare-meter>'],
    ['slider', '<bare-slider><span slot="thumb">50</span><span slot="track">Low</span></bare-slider>'],
  ]) {
    itWithDevtools(`is no part of the name of a ${role}`, async () => {
      await mount(`<label>Upload ${markup}</label>`);
      expect((await accessibleNodes(role)).map(({ name }) => name)).to.deep.equal(['Upload']);
    });
  }
});
