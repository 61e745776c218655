import { EventEmitter, once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Orca's defaults, but that it says positions and every change of progress, and reads no page by itself.
const settings = {
  enableBraille: false,
  enableKeyEcho: false,
  enablePositionSpeaking: true,
  enableSound: false,
  pageSummaryOnLoad: false,
  progressBarUpdateInterval: 0,
  sayAllOnLoad: false,
};

/** The real Orca, and what it says. */
export class Orca {
  #utterances = [];
  #idleBeats = 0;
  #notes = new EventEmitter();

  constructor(desktop) {
    const folder = desktop.folder('orca');
    const profiles = { default: { profile: ['Default', 'default'], ...settings } };
    const file = { general: settings, profiles, pronunciations: {}, keybindings: {} };
    writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(file));
    copyFileSync(new URL('recorder.py', import.meta.url), join(folder, 'orca-customizations.py'));
    // Never `--replace`, which would end the Orca of someone who is using it.
    desktop.start('orca', '--user-prefs', folder).on('line', (line) => this.#take(JSON.parse(line)));
  }

  /** What it has said since `forget()`, without punctuation between phrases, and without what it cut off. */
  get speech() {
    return this.#utterances
      .join(' ')
      .replaceAll('\u200b', '')
      .replace(/[.,](?=\s|$)/g, '')
      .replace(/\s+/g, ' ')
      .trim();
  }

  forget() {
    this.#utterances = [];
  }

  /** Waits until a condition holds, which is tried whenever Orca has done something or has idled. */
  async until(isMet, signal) {
    while (!isMet()) await once(this.#notes, 'note', { signal });
  }

  /** Waits until it has had nothing to do for some beats. A busy machine makes them longer. */
  idle(beats, signal) {
    this.#idleBeats = 0;
    return this.until(() => this.#idleBeats >= beats, signal);
  }

  #take({ kind, text }) {
    if (process.env.TRACE && kind !== 'idle') console.log(`        ${kind} ${text ?? ''}`);
    this.#idleBeats = kind === 'idle' ? this.#idleBeats + 1 : 0;
    if (kind === 'said') this.#utterances.push(text);
    else if (kind === 'stopped') this.forget();
    this.#notes.emit('note');
  }
}
