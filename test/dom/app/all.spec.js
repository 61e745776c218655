// One file, since starting a DOM takes longer than most of these tests.

import './specs/checkbox-group.js';
import './specs/disclosure.js';
import './specs/elements.js';
import './specs/forms.js';
import './specs/inventory.js';
import './specs/key-binding.js';
import './specs/layers.js';
import './specs/listbox.js';
import './specs/meter.js';
import './specs/option-stepper.js';
import './specs/pickers.js';
import './specs/platform.js';
import './specs/prompt.js';
import './specs/splitter.js';
import './specs/tabs.js';
import './specs/toast.js';
import './specs/toggle.js';
import './specs/toolbar.js';
import './specs/tree.js';
