// Sorts what the manifest says of an element, for the typings, the editor data and the reference.

export const attributesOf = ({ attributes = [] }) => attributes.filter(({ readonly }) => !readonly);

export const statesOf = ({ attributes = [] }) => attributes.filter(({ readonly }) => readonly);

/** The fields that an app may set, with or without an attribute. */
export const propertiesOf = (element) =>
  element.members.filter(
    ({ kind, name, readonly }) =>
      kind === 'field' && !readonly && !statesOf(element).some(({ fieldName }) => fieldName === name),
  );

/** The alternatives in an attribute's type: `boolean`, `number`, `string`, `object` and quoted keywords. */
export const optionsOf = ({ parsedType }) => parsedType.text.split(' | ');

export const oneLine = (text = '') => text.replace(/\s*\n\s*/g, ' ');

/** An event's type, with the package's own names taken from a namespace. */
export function eventType({ type = { text: 'Event' } }, namespace = 'Bare') {
  const isOurs = (word) => type.references?.some(({ name }) => name === word);
  return type.text.replace(/\w+/g, (word) => (isOurs(word) ? `${namespace}.${word}` : word));
}
