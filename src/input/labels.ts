// What an input is called, on the screen and aloud.

import { all, type Cleanup } from '../core/dom/events.js';
import { listenShared } from '../core/dom/shared-listeners.js';
import { followTexts } from '../core/dom/texts.js';
import type { BareElement } from '../core/element/element.js';
import * as hook from '../core/element/hooks.js';
import { watchDevice } from '../core/input/device.js';
import { kindOf } from './input-name.js';
import { characterOf, watchLayout } from './keyboard-layout.js';
import type { PadFamily } from './pad-family.js';
import { inputTexts } from './texts.js';

/** A label, and what is said for it where that differs. */
type Names = [label: string, spoken?: string];

/** Reads a list such as `A,LB=Left bumper`. */
const namesAt = (list: string, index: number): Names | undefined =>
  list.split(',')[index]?.split('=') as Names;

const dPad = '↑=D-pad up,↓=D-pad down,←=D-pad left,→=D-pad right';
const shoulders = 'LB=Left bumper,RB=Right bumper,LT=Left trigger,RT=Right trigger';
const sticks = 'LS=Left stick press,RS=Right stick press';

/** In the order of the standard layout, which goes by position: Nintendo's bottom button is B. */
const padButtons: Record<PadFamily, string> = {
  xbox: `A,B,X,Y,${shoulders},View,Menu,${sticks},${dPad},Xbox`,
  playstation: `Cross,Circle,Square,Triangle,L1,R1,L2,R2,Share,Options,L3,R3,${dPad},PS,Touchpad`,
  nintendo: `B,A,Y,X,L,R,ZL,ZR,−=Minus,+=Plus,${sticks},${dPad},Home,Capture`,
  generic: `A,B,X,Y,${shoulders},Select,Start,${sticks},${dPad},Home`,
};

const mouseButtons = 'Left click,Middle click,Right click';

/** The American layout, for a key of which nothing better is known. A screen reader may skip these characters. */
const punctuation: Record<string, string | undefined> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

const keys: Record<string, Names | undefined> = {
  ArrowUp: ['↑', 'Up arrow'],
  ArrowDown: ['↓', 'Down arrow'],
  ArrowLeft: ['←', 'Left arrow'],
  ArrowRight: ['→', 'Right arrow'],
  Escape: ['Esc', 'Escape'],
};

const numpad: Record<string, string | undefined> = {
  Add: '+',
  Subtract: '−',
  Multiply: '×',
  Divide: '/',
  Decimal: '.',
};

/** `ShiftLeft` as "Left Shift", and `PageUp` as "Page Up". */
const inWords = (code: string): string =>
  code
    .replace(/^(Shift|Control|Alt|Meta|Bracket)(Left|Right)$/, '$2$1')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');

function keyNames(code: string): Names {
  const character = characterOf(code) ?? punctuation[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  if (character) {
    const capital = character.toUpperCase();
    const named = Object.keys(punctuation).find((key) => punctuation[key] === character);
    // The capital of ß is two letters.
    return [capital.length === character.length ? capital : character, named && inWords(named)];
  }
  const words = inWords(code);
  const meta = /Mac|iP/.test(navigator.platform)
    ? 'Command'
    : /Win/.test(navigator.platform)
      ? 'Windows'
      : 'Meta';
  const label = words
    .replace(/^Numpad (.+)/, (_, key: string) => `Num ${numpad[key] ?? key}`)
    .replace('Control', 'Ctrl');
  return keys[code] ?? [label.replace('Meta', meta), words.replace('Meta', meta)];
}

function englishNames(name: string, pad: PadFamily): Names {
  const kind = kindOf(name);
  if (kind === 'keyboard') return keyNames(name);
  const number = Number(name.replace(/\D+/, ''));
  // People count a mouse's buttons from 1.
  if (kind === 'mouse') return namesAt(mouseButtons, number) ?? [`Mouse ${number + 1}`];
  return namesAt(padButtons[pad], number) ?? [`Button ${number}`];
}

export function namesOf(name: string, pad: PadFamily): { label: string; spoken: string } {
  const [english, aloud] = englishNames(name, pad);
  const label = inputTexts.inputLabel(english, name, pad) ?? english;
  // An app that gives only labels has them spoken too, and not the English.
  const spoken = label === english ? (aloud ?? label) : label;
  return { label, spoken: inputTexts.inputSpoken(spoken, name, pad) ?? spoken };
}

/** Refreshes an element that names inputs when the layout, the device, the pads or the texts change. It does not poll. */
export function followNames(host: BareElement): void {
  const refresh = (): void => host[hook.refresh]();
  let stop: Cleanup | undefined;
  followTexts(host);
  host.addController({
    hostConnected() {
      const view = host.ownerDocument.defaultView;
      if (!view) return;
      stop = all(
        watchLayout(view, refresh),
        watchDevice(view.document, refresh),
        listenShared(view, 'gamepadconnected gamepaddisconnected', refresh),
      );
    },
    hostDisconnected() {
      stop?.();
      stop = undefined;
    },
  });
}
