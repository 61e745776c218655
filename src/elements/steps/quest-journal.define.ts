import { define } from '../../core/element/define.js';
import { BareQuestJournal } from './quest-journal.js';

define('bare-quest-journal', BareQuestJournal);

export { BareQuestJournal };

declare global {
  interface HTMLElementTagNameMap {
    'bare-quest-journal': BareQuestJournal;
  }
}
