// Fills in what jsdom and happy-dom lack of the web platform. It knows nothing of the elements.

import { fillAria } from './aria.js';
import { fillComputedStyle } from './computed-style.js';
import { fillCustomElements } from './custom-elements.js';
import { fillDialog } from './dialog.js';
import { fillEventPath } from './event-path.js';
import { fillFocus } from './focus.js';
import { fillFormData } from './form-data.js';
import { fillForms } from './forms.js';
import { fillGlobals, shareGlobals } from './globals.js';
import { fillInternals } from './internals.js';
import { fillKeys } from './keys.js';
import { fillLabels } from './labels.js';
import { fillLayout } from './layout.js';
import { fillObservers } from './observers.js';
import { fillPopover } from './popover.js';
import { fillQueries } from './queries.js';
import { fillReflection } from './reflection.js';
import { fillSlots } from './slots.js';
import { fillStyleSheets } from './style-sheets.js';

/** By its code and not by its user agent, which a test may set: a browser's DOM is not written in JavaScript. */
function isTestDom(): boolean {
  if (typeof window === 'undefined' || typeof document === 'undefined' || !window.HTMLSlotElement)
    return false;
  const nodeType: { get?: unknown } | undefined = Object.getOwnPropertyDescriptor(
    window.Node.prototype,
    'nodeType',
  );
  return !String(nodeType?.get).includes('[native code]');
}

const filled = Symbol.for('bare-elements.testing');

if (isTestDom() && !(filled in document)) {
  Object.defineProperty(document, filled, { value: true });
  shareGlobals();
  fillGlobals();
  // jsdom calls its page hidden unless it is told otherwise, and a toast's time would stand still.
  if ((document.visibilityState as string) === 'prerender')
    Object.defineProperties(document, {
      hidden: { value: false, configurable: true },
      visibilityState: { value: 'visible', configurable: true },
    });
  fillReflection();
  fillAria();
  fillSlots();
  fillEventPath();
  fillQueries();
  fillStyleSheets();
  fillComputedStyle();
  fillLayout();
  fillObservers();
  fillFocus();
  fillPopover();
  fillDialog();
  fillKeys();
  fillCustomElements();
  fillInternals();
  fillLabels();
  fillForms();
  fillFormData();
}
