import { Idiomorph } from 'idiomorph';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  itWithDevtools,
  mount,
  settled,
  useTheme,
} from '../../support/index.js';
import { testsOf } from './except.js';

const attributesOf = (element) =>
  [element, ...element.children].map((node) =>
    Object.fromEntries(
      [...node.attributes].map(({ name, value }) => [name, value.split(' ').sort().join(' ')]),
    ),
  );

const labelText = (control) =>
  control.ariaLabel?.split(/\s+/) ??
  control
    .getAttribute('aria-labelledby')
    ?.split(' ')
    .filter((id) => id !== control.id)
    .map((id) => control.getRootNode().getElementById(id).firstChild.data.trim());

export function describeAria(subject) {
  const it = testsOf(subject);
  const { tag, role, markup, focus, namedByContent } = subject;
  describe(`${tag}: ARIA and labels`, () => {
    useTheme();

    const namings = {
      'label for': `<label for="control">Name</label>${markup('', '')}`,
      'wrapping label': `<label>Name ${markup('', '')}</label>`,
      'aria-label': markup('aria-label="Name"', ''),
      'aria-labelledby': `<p id="name">Name</p><label for="control">Other</label>${markup('aria-labelledby="name"', '')}`,
      'aria-label beside a label': `<label for="control">Other</label>${markup('aria-label="Name"', '')}`,
      ...(namedByContent && { content: markup() }),
    };

    for (const [naming, html] of Object.entries(namings)) {
      it(`is clean under axe when named by ${naming}`, async () => {
        const { root, control } = await mount(html);
        expect(control.getAttribute('role')).to.equal(role);
        await expectAxeClean(root);
      });

      itWithDevtools(`has its role and name in the accessibility tree by ${naming}`, async () => {
        await mount(html);
        const names = (await accessibleNodes(role)).map(({ name }) => name);
        expect(names).to.deep.equal(['Name']);
      });
    }

    it('lists all its labels, and a clone lists its own', async () => {
      const { root, control } = await mount(
        `<label for="control">One</label><label>Two ${markup('', '')}</label>`,
      );
      expect(control.labels).to.have.length(2);
      expect(labelText(control)).to.deep.equal(['One', 'Two']);
      const label = root.lastChild.cloneNode(true);
      label.firstChild.data = 'Copy';
      label.lastElementChild.id = '';
      attach(label);
      await settled();
      expect(labelText(label.lastElementChild)).to.deep.equal(['Copy']);
      expect(labelText(control)).to.deep.equal(['One', 'Two']);
    });

    if (focus) {
      it('takes the focus from a click on its label', async () => {
        const { control, label } = await mount(`<label id="label" for="control">Name</label>${markup()}`);
        await click(label);
        expectFocus(focus(control));
      });

      it('keeps the focus through a morph', async () => {
        const { root, control } = await mount(markup());
        control.focus();
        Idiomorph.morph(root, markup(), { morphStyle: 'innerHTML' });
        await settled();
        expectFocus(focus(control));
      });

      it('forgets the states of its original in a clone', async () => {
        const { control } = await mount(`<fieldset disabled>${markup()}</fieldset>`);
        const clone = attach(control.cloneNode(true));
        expect(clone.hasAttribute('aria-disabled')).to.equal(false);
        clone.focus();
        expectFocus(focus(clone));
      });
    }

    it("lets the author's role, tabindex and aria win, and writes its own when they go", async () => {
      const { control } = await mount(
        markup('role="note" tabindex="3" aria-disabled="false" interaction-disabled'),
      );
      const own = () => ['role', 'tabindex', 'aria-disabled'].map((name) => control.getAttribute(name));
      expect(own()).to.deep.equal(['note', '3', 'false']);
      control.removeAttribute('role');
      await settled();
      expect(own()).to.deep.equal([role, '3', 'false']);
      control.setAttribute('role', 'img');
      control.removeAttribute('interaction-disabled');
      await settled();
      expect(own()).to.deep.equal(['img', '3', 'false']);
      expect(attach(control.cloneNode(true)).getAttribute('role')).to.equal('img');
    });

    it('writes again what a morph strips', async () => {
      const html = `<label for="control">Name</label>${markup()}`;
      const { root, control } = await mount(html);
      const withoutIds = () => attributesOf(control).map((all) => ({ ...all, 'aria-labelledby': undefined }));
      const before = withoutIds();
      Idiomorph.morph(root, html, { morphStyle: 'innerHTML' });
      await settled();
      expect(control.isConnected).to.equal(true);
      expect(withoutIds()).to.deep.equal(before);
      expect(labelText(control)).to.deep.equal(['Name']);
    });

    it('is hidden by `hidden` under a theme, and leaves `style` and `class` to the app', async () => {
      const { control } = await mount(markup());
      expect(control.checkVisibility()).to.equal(true);
      control.hidden = true;
      expect(control.checkVisibility()).to.equal(false);
      expect(control.matches('[style], [class]')).to.equal(false);
    });
  });
}
