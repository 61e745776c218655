import { warn } from '../../core/element/warn.js';

const NOTES = [660, 990];
const NOTE_GAP = 0.1;
const LENGTH = 0.5;

/** Plays a file, or two rising notes. Where the browser forbids sound, nothing happens. */
export async function chime(hud: Element, file: string): Promise<void> {
  try {
    if (file) return await new Audio(file).play();
    const context = new AudioContext();
    // By the clock: a context that may not play never ends, and would chime at some later click.
    setTimeout(() => void context.close(), LENGTH * 2000);
    const volume = new GainNode(context, { gain: 0.15 });
    const tone = context.createOscillator();
    NOTES.forEach((pitch, index) => tone.frequency.setValueAtTime(pitch, index * NOTE_GAP));
    volume.gain.setTargetAtTime(0, NOTE_GAP, LENGTH / 5);
    tone.connect(volume).connect(context.destination);
    tone.start();
  } catch (error) {
    if (file && (error as Error).name === 'NotSupportedError')
      warn(hud, 'chime', 'the file cannot be played');
  }
}
