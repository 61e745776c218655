// One file, since starting a DOM takes longer than most of these tests.

import './specs/elements.js';
import './specs/forms.js';
import './specs/inventory.js';
import './specs/key-binding.js';
import './specs/layers.js';
import './specs/listbox.js';
import './specs/option-stepper.js';
import './specs/pickers.js';
import './specs/platform.js';
import './specs/prompt.js';
