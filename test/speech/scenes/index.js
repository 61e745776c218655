// A scene is a page and the keys that are pressed on it:
// - `markup`, and `twin`, the same in plain HTML, for which the same must be said;
// - `steps`, each `[key, speech, others]`. The speech is all that Orca says, so a repeat fails. `others` has
//   what differs for `chromium` or the `twin`, and `linger`, which waits longer for a repeat;
// - `only`, a browser, where the other adds nothing.

import controls from './controls.js';
import feedback from './feedback.js';
import games from './games.js';
import layers from './layers.js';
import pickers from './pickers.js';
import reading from './reading.js';
import structure from './structure.js';

export const scenes = [...controls, ...pickers, ...structure, ...layers, ...feedback, ...games, ...reading];
