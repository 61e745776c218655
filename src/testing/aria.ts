import { fill } from './patch.js';
import { reflectText } from './reflection.js';
import { byId } from './tree.js';

const texts =
  `Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount ColIndex ColIndexText
  ColSpan Current Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal
  MultiLine MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required RoleDescription
  RowCount RowIndex RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`.split(
    /\s+/,
  );

const lists = ['Controls', 'DescribedBy', 'Details', 'ErrorMessage', 'FlowTo', 'LabelledBy', 'Owns'];

const attributeFor = (word: string): string => `aria-${word.toLowerCase()}`;

/** Elements that are set leave the attribute empty, and count for as long as it stays so. */
function reflectElements(word: string, suffix: 'Element' | 'Elements'): void {
  const name = `aria${word}${suffix}`;
  const attribute = attributeFor(word);
  const given = new WeakMap<Element, Element[]>();
  fill(Element.prototype, {
    get [name](): Element | Element[] | null {
      const ids = this.getAttribute(attribute);
      if (ids === null) return null;
      const elements = ids
        ? ids.split(/\s+/).flatMap((id) => byId(this, id) ?? [])
        : (given.get(this) ?? []).filter(({ isConnected }) => isConnected === this.isConnected);
      return suffix === 'Elements' ? elements : (elements[0] ?? null);
    },
    set [name](value: Element | Element[] | null | undefined) {
      given.set(this, [value ?? []].flat());
      if (value) this.setAttribute(attribute, '');
      else this.removeAttribute(attribute);
    },
  });
}

export function fillAria(): void {
  reflectText('role', 'role');
  for (const word of texts) reflectText(`aria${word}`, attributeFor(word));
  for (const word of lists) reflectElements(word, 'Elements');
  reflectElements('ActiveDescendant', 'Element');
}
