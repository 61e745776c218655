import type { Reader } from '../core/element/attributes.js';
import { warn } from '../core/element/warn.js';

export type InputKind = 'keyboard' | 'mouse' | 'gamepad';

/** The events that are about one button. A move has a `button` too, which is 0 whatever is held. */
const ofButton = /^((mouse|pointer)(down|up)|(aux|dbl)?click|contextmenu)$/;

/**
 * The name of the key or mouse button of an event, such as `KeyW` or `Mouse2`. It is null for an event that has
 * neither, such as a move, and for the keys that spatial navigation makes up for a gamepad.
 */
export function inputName(event: Event): string | null {
  if (typeof event?.type !== 'string') throw new TypeError('inputName() expects an event');
  const { type, code, button = -1 } = event as Partial<KeyboardEvent & MouseEvent>;
  if (ofButton.test(type!)) return button < 0 ? null : `Mouse${button}`;
  return code && code !== 'Unidentified' ? code : null;
}

export const kindOf = (name: string): InputKind =>
  /^Pad\d+$/.test(name) ? 'gamepad' : /^Mouse\d+$/.test(name) ? 'mouse' : 'keyboard';

/** Reads an attribute that holds an input name. Keyboards have more codes than any list, so it goes by their form. */
export const input: Reader<string | null> = (text, element, attribute) => {
  const name = text?.trim();
  if (name && /^[A-Z][A-Za-z\d]+$/.test(name)) return name;
  if (name) warn(element, attribute, 'expected an input name, such as KeyW, Mouse2 or Pad0');
  return null;
};
